using System.IO.Compression;
using Resolver.Grading.Pages;
using Resolver.Grading.Submissions;

namespace Resolver.Grading.Platforms;

/// <summary>
/// The zip for Moodle's "Upload multiple feedback files in a zip". Moodle cuts a folder's name at its underscores,
/// and takes the second part for the number of a participant or a group, and the next two for a plugin. Before
/// version 4.1 it needs a fifth part, which may be empty (mod/assign/feedback/file/importziplib.php).
/// </summary>
internal static class MoodleFeedback
{
    public const string FileName = "feedback.zip";

    /// <summary>Packs the feedback pages that are in the folder, if the download is Moodle's.</summary>
    public static void Write(OutputFolder folder, GradedClass graded, List<Diagnostic> warnings)
    {
        var students = graded.Students.ConvertAll(student => student.Student);
        if (!students.Exists(student => student.Platform == Platform.Moodle))
            return;
        var pages = FileNames.For(students.Select(student => student.Label));
        folder.Write(FileName, stream =>
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var (student, page) in students.Zip(pages))
            {
                if (student is { Platform: Platform.Moodle, Id: not null })
                    Add(zip, EntryOf(student), folder.PathOf($"{FeedbackFolder.Name}/{page}.html"));
                else
                    warnings.Add(Unnumbered(student));
            }
        });
    }

    private static Diagnostic Unnumbered(Submission student) =>
        new(Severity.Warning, $"{student.Label} has no number from Moodle, and so no page in {FileName}");

    private static string EntryOf(Submission student)
    {
        var name = string.Concat(student.Name.Select(c => c is '_' or '/' or '\\' || char.IsControl(c) ? ' ' : c));
        return $"{name}_{student.Id}_assignsubmission_file_/feedback.html";
    }

    private static void Add(ZipArchive zip, string entry, string path)
    {
        using var page = SourceLoader.Open(path);
        using var target = zip.CreateEntry(entry).Open();
        page.CopyTo(target);
    }
}

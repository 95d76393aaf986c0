namespace Resolver.Grading.Submissions;

internal enum Platform { None, Moodle, Canvas }

/// <summary>All that one student or group has handed in.</summary>
/// <param name="Name">Empty if it is not known.</param>
/// <param name="Label">
/// What the teacher sees: the name, with something added if it is empty or another student has it too.
/// </param>
/// <param name="Id">What the platform knows the student or the group by.</param>
internal sealed record Submission(string Name, string Label, string? Id, ImmutableArray<HandedFile> Files)
{
    /// <summary>Whose way of naming files it follows.</summary>
    public Platform Platform { get; init; }

    /// <summary>What else a list of students may call them: e-mail addresses, ids, the members of a group.</summary>
    public ImmutableArray<string> OtherNames { get; init; } = [];

    public bool IsLate { get; init; }
}

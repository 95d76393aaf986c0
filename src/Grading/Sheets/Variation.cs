using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Resolver.Grading.Kinds;

namespace Resolver.Grading.Sheets;

/// <summary>
/// What makes one student's exercise their own. Every choice comes from a hash, so it is the same on any machine and in any
/// release.
/// </summary>
internal sealed partial class Variation(string seed, string student, string exerciseId)
{
    // Without the letters that look like digits, truth values or variables.
    private const string Capitals = "ABCDEGHJKLMNPQRS", SmallLetters = "abcdefghjkmnpqrs";

    private static readonly string[] _keywords =
    [
        "not", "and", "or", "implies", "iff", "xor", "forall", "exists", "all", "true", "false", "therefore", "goal", "domain",
        "otherwise", "variables", "constants", "distinct", "sort", "premise", "axiom", "valid", "invalid",
    ];

    private readonly string _key = KeyOf(student);

    /// <summary>The same for "Ana Núñez", "Núñez, Ana" and "nunezana", as platforms write one name.</summary>
    public static string KeyOf(string student) => string.Concat(
        TextCleaner.Clean(student).Select(AccentComposer.Bare).Where(char.IsLetter).Select(char.ToLowerInvariant).Order()
            .Concat(student.Where(char.IsDigit)));

    public List<T> Shuffle<T>(IEnumerable<T> items, string purpose = "order") => [.. items.Index()
        .OrderBy(item =>
            Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed}\n{_key}\n{exerciseId}\n{purpose}\n{item.Index}"))),
            StringComparer.Ordinal)
        .Select(item => item.Item)];

    public Exercise Of(Exercise exercise)
    {
        // An exercise whose reading is in doubt stays as it is, and so stays in doubt.
        if (!exercise.Varies || exercise.Fields.Doubt is not null)
            return exercise;
        var fields = exercise.Notation.While(() => exercise.Rearranged(this)).With("id", exercise.Id);

        // Names are replaced in the text, which misses one that is also written another way, as p is in p̄.
        var renamed = ExerciseKinds.Read(Renamed(fields, exercise));
        return renamed.Names.Distinct().Count() <= exercise.Names.Distinct().Count() ? renamed : ExerciseKinds.Read(fields);
    }

    private static bool IsRun(string word) =>
        word[0] != '\\' && word is not ("MP" or "AND" or "OR" or "NOT" or "XOR" or "True" or "False")
        && !_keywords.Contains(word);

    private static IEnumerable<string> Words(string text, bool letters) => Name().Matches(text)
        .SelectMany(word => letters && IsRun(word.Value) ? word.Value.Select(letter => $"{letter}") : [word.Value]);

    // The letters that a notation gives a meaning of their own are neither taken nor replaced.
    private static IEnumerable<string> Reserved(Conventions conventions) => conventions.Quantifiers == QuantifierStyle.Signs
        ? conventions.VariableLetters.Where(SmallLetters.Contains).Select(letter => $"{letter}")
        : ["A", "E", "s", "v"];

    private Fields Renamed(Fields fields, Exercise exercise)
    {
        var conventions = exercise.Notation.Conventions;
        var letters = exercise.Letters || conventions.Atoms != AtomStyle.Words;
        if (conventions.Atoms != AtomStyle.Words && exercise.Names.Any(name => name.Length > 1))
            return fields;

        string[] naming = [.. exercise.NamingFields, "solution"];
        var reserved = Reserved(conventions).ToList();
        var taken = naming.SelectMany(fields.OptionalTexts).SelectMany(text => Words(text, letters)).ToHashSet();
        taken.UnionWith(reserved);
        var plain = exercise.Names.Except(reserved)
            .Where(name => Name().Match(name) is { Success: true } word && word.Value == name);
        var names = NewNames([.. plain], taken, letters);
        string Rename(string text) => Name().Replace(text, word => letters && IsRun(word.Value)
            ? string.Concat(word.Value.Select(letter => names.GetValueOrDefault($"{letter}", $"{letter}")))
            : names.GetValueOrDefault(word.Value, word.Value));

        fields = naming.Aggregate(fields, (changed, name) => changed.Map(name, text => name == TranslateExercise.Glossary
            ? BeforeColon().Replace(text, start => Rename(start.Value))
            : Rename(text)));
        string RenameQuoted(string prompt) => Quoted().Replace(prompt, code => Rename(code.Value));
        return fields.Map("prompt", RenameQuoted).Map(Parts.PromptField, RenameQuoted);
    }

    // A name keeps the case of its first letter, on which the reading of other names depends.
    private Dictionary<string, string> NewNames(List<string> names, HashSet<string> taken, bool letters)
    {
        taken.ExceptWith(names);
        Dictionary<string, string> renaming = [];
        foreach (var group in names.GroupBy(name => char.IsUpper(name[0])))
        {
            var pool = Shuffle(group.Key ? Capitals : SmallLetters, "names");
            var free = Enumerable.Range(0, letters ? 1 : 100)
                .SelectMany(round => pool.Select(letter => round == 0 ? $"{letter}" : $"{letter}{round}"))
                .Where(name => !taken.Contains(name)).Take(group.Count()).ToList();
            foreach (var (name, fresh) in free.Count == group.Count() ? group.Zip(free) : [])
                renaming[name] = fresh;
        }

        return renaming;
    }

    [GeneratedRegex(@"\\?\p{L}[\w']*(-\p{Ll}[\w']*)*")]
    private static partial Regex Name();

    [GeneratedRegex("^[^:]*")]
    private static partial Regex BeforeColon();

    [GeneratedRegex("`[^`]*`")]
    private static partial Regex Quoted();
}

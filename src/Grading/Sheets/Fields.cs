using System.Globalization;
using System.Text.RegularExpressions;
using Resolver.Syntax.Textbook;

namespace Resolver.Grading.Sheets;

/// <summary>A text, number, flag or array of these, with the place in the file where its content starts.</summary>
internal sealed record FieldValue(object Value, int Offset);

/// <summary>
/// One table of a TOML file. It remembers which fields were asked for, so that any other can be refused as a misspelling.
/// </summary>
/// <param name="defaults">Settings that hold where the table has none of its own.</param>
internal sealed partial class Fields(
    SourceText file, int offset, OrderedDictionary<string, FieldValue> values,
    IReadOnlyDictionary<string, FieldValue>? defaults = null)
{
    private readonly HashSet<string> _asked = [];
    private readonly HashSet<string> _secrets = [];
    private readonly Dictionary<string, int> _sourceOffsets = [];

    /// <summary>Whether this is the students' copy, which has no keys.</summary>
    public bool LacksKeys { get; init; }

    /// <summary>Why a formula in these fields may have been taken for something else.</summary>
    public Doubt? Doubt { get; set; }

    /// <summary>The tables under this one, as [[exercise.part]] is under [[exercise]].</summary>
    public List<Fields> Children { get; } = [];

    public IReadOnlySet<string> Asked => _asked;

    /// <summary>All that students may see, defaults included.</summary>
    public IEnumerable<KeyValuePair<string, FieldValue>> Public =>
        values.Concat(defaults?.Where(pair => !values.ContainsKey(pair.Key)) ?? [])
            .Where(pair => _asked.Contains(pair.Key) && !_secrets.Contains(pair.Key));

    private IEnumerable<KeyValuePair<string, FieldValue>> Own => values;

    /// <summary>Fields that came from another table. It is no fault if this one has no use for them.</summary>
    private ImmutableHashSet<string> Inherited { get; init; } = [];

    public Fields Under(IReadOnlyDictionary<string, FieldValue> settings, bool lacksKeys) =>
        new(file, offset, values, settings) { LacksKeys = lacksKeys, Inherited = Inherited };

    /// <param name="value">A text or some texts.</param>
    public Fields With(string name, object value) => Copy(new(values) { [name] = Placed(name, value) }, Inherited);

    /// <inheritdoc cref="With"/>
    public Fields WithInherited(string name, object value) =>
        Copy(new(values) { [name] = Placed(name, value) }, Inherited.Add(name));

    public Fields Without(string name) => Copy(new(values.Where(pair => pair.Key != name)), Inherited);

    /// <summary>This table, with the other's fields where it has none of its own.</summary>
    public Fields Inheriting(Fields other)
    {
        var taken = other.Own.Where(pair => !values.ContainsKey(pair.Key)).ToList();
        return Copy(new(values.Concat(taken)), Inherited.Union(taken.Select(pair => pair.Key)));
    }

    /// <summary>The same table with each text of a field changed.</summary>
    public Fields Map(string name, Func<string, string> change) => values.GetValueOrDefault(name)?.Value switch
    {
        string text => With(name, change(text)),
        List<FieldValue> items =>
            With(name, items.Select(item => change(Convert.ToString(item.Value, CultureInfo.InvariantCulture)!))),
        _ => this,
    };

    public FieldValue? Find(string name)
    {
        _asked.Add(name);
        return values.GetValueOrDefault(name) ?? defaults?.GetValueOrDefault(name);
    }

    public bool Has(string name) => Find(name) is not null;

    /// <summary>Marks a field as a key. False in the students' copy, where it must not be asked for.</summary>
    public bool Secret(string name)
    {
        _secrets.Add(name);
        return !LacksKeys;
    }

    public string? OptionalText(string name) => Find(name) is { } field ? TextOf(name, field) : null;

    public string Text(string name) => OptionalText(name) ?? throw Absent(name);

    /// <summary>An array of texts, or one text.</summary>
    public List<string> OptionalTexts(string name) => ItemsOf(name).ConvertAll(item => TextOf(name, item));

    public Notation? OptionalNotation()
    {
        if (OptionalText("notation") is not { } name)
            return null;
        return Notation.Named(name) ?? throw Error("notation", Notation.Unknown(name), $"write one of {Notation.AllNames}");
    }

    public bool? Flag(string name) => Find(name)?.Value switch
    {
        null => null,
        bool flag => flag,
        string text when bool.TryParse(text, out var flag) => flag,
        _ => throw Error(name, $"{name} is true or false"),
    };

    public double? Number(string name)
    {
        if (Find(name) is not { } field)
            return null;
        var number = field.Value switch
        {
            long whole => whole,
            double fraction => fraction,
            string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var quoted) => quoted,
            _ => double.NaN,
        };
        return number is >= 0 and < 1e15
            ? number
            : throw Error(name, $"{name} is a number that is not below 0", "write it as 2 or 1.5");
    }

    /// <summary>The word may be in any case, and have spaces or _ for its hyphens.</summary>
    public T OneOf<T>(string name, IReadOnlyDictionary<string, T> choices)
    {
        var word = Word(name);
        if (choices.TryGetValue(word, out var chosen))
            return chosen;
        var near = Spelling.Nearest(word, choices.Keys);
        throw Error(name, $"'{Text(name)}' is no {name}",
            near is null ? $"write one of {string.Join(", ", choices.Keys)}" : $"did you mean {near}?");
    }

    /// <summary>The text as <see cref="OneOf"/> looks it up.</summary>
    public string Word(string name) => Text(name).Trim().ToLowerInvariant().Replace('_', '-').Replace(' ', '-');

    /// <summary>Texts to be parsed within <see cref="Reading"/>, which places their errors in the file.</summary>
    public List<SourceText> OptionalSources(string name) => [.. ItemsOf(name).Select((item, i) =>
    {
        var source = new SourceText(values[name].Value is string ? name : $"{name} {i + 1}", TextOf(name, item));
        _sourceOffsets[source.Name] = item.Offset;
        return source;
    })];

    public List<SourceText> Sources(string name) => OptionalSources(name) is [_, ..] sources ? sources : throw Absent(name);

    public SourceText Source(string name) =>
        Sources(name) is [var only] ? only : throw Error(name, $"{name} is one text, not several");

    public T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException failure) when (failure.Diagnostic.Location?.File != file.Name)
        {
            var (error, place) = (failure.Diagnostic, offset);
            if (error.Location is { } within && _sourceOffsets.TryGetValue(within.File, out place))
            {
                for (var line = 1; line < within.Line && file.Text.IndexOf('\n', place) is >= 0 and var end; line++)
                    place = end + 1;
                place = Math.Min(place + within.Column - 1, file.Text.Length);
            }

            // A sheet has a field where the command line has an option.
            var fix = error.Fix is null ? null : NotationOption().Replace(error.Fix, "notation = \"$1\"");
            throw file.Error(Math.Max(place, offset), error.Message, fix);
        }
    }

    public void RefuseUnknown()
    {
        foreach (var name in values.Keys.Where(name => !_asked.Contains(name) && !Inherited.Contains(name)))
            throw Unknown(name, Spelling.Nearest(name, _asked));
    }

    public InputException Error(string name, string message, string? fix = null) =>
        file.Error(Find(name)?.Offset ?? offset, message, fix);

    public InputException Absent(string name) => Spelling.Nearest(name, values.Keys.Except(_asked)) is { } misspelt
        ? Unknown(misspelt, name)
        : Error(name, $"the field {name} is {(Has(name) ? "empty" : "missing")}");

    private Fields Copy(OrderedDictionary<string, FieldValue> changed, ImmutableHashSet<string> inherited) =>
        new(file, offset, changed, defaults) { LacksKeys = LacksKeys, Inherited = inherited };

    private FieldValue Placed(string name, object value)
    {
        var place = values.GetValueOrDefault(name)?.Offset ?? offset;
        var stored = value is IEnumerable<string> texts ? texts.Select(text => new FieldValue(text, place)).ToList() : value;
        return new FieldValue(stored, place);
    }

    private InputException Unknown(string name, string? meant) => file.Error(
        Math.Max(0, file.Text.LastIndexOf(name, values[name].Offset, StringComparison.Ordinal)), $"there is no field {name} here",
        meant is null ? $"the fields are {string.Join(", ", _asked)}" : $"did you mean {meant}?");

    private List<FieldValue> ItemsOf(string name) => Find(name) is not { } field ? [] : field.Value as List<FieldValue> ?? [field];

    private string TextOf(string name, FieldValue field) => field.Value switch
    {
        string text => text,
        long number => number.ToString(CultureInfo.InvariantCulture),
        _ => throw file.Error(field.Offset, $"{name} takes text here", "put it in quotes"),
    };

    [GeneratedRegex(@"--notation ([\w-]+)")]
    private static partial Regex NotationOption();
}

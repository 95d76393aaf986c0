using System.Text.RegularExpressions;
using Resolver.Course.Programs;
using Resolver.Course.Sld;
using Resolver.Grading.Answers.Words;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Reads the answers to a query as a student lists them.</summary>
internal sealed partial class SldAnswers(string query, Prose prose)
{
    private const string Primary = @"([\w']+|(?=\[))(?>\((?>[^()]+|(?<open>\()|(?<-open>\)))*\)|\[(?>[^\[\]]+|(?<deep>\[)|(?<-deep>\]))*\])?";
    private const string Binding = $@"\b(?<name>[\w']+)\s*(=|/|↦|:=|→|->)\s*(?<term>-?{Primary}(\s?[+*/-]\s?{Primary})*)";

    /// <summary>The answers in their order.</summary>
    /// <exception cref="InputException">They cannot be read.</exception>
    public List<Substitution> Listed(SourceText answer, ProgramReader program)
    {
        List<List<(Variable Variable, Term Term)>> answers = [];
        List<AnswerLine> sentences = [];
        var continues = false;
        foreach (var line in AnswerLine.In(answer).Select(WithoutQuery).Select(line => WithUnknown(line, program.Program)))
        {
            // Prolog ends with "false" when it has run out of answers.
            var text = answers.Count > 0 || Item().IsMatch(line.Text) ? RunsOut().Replace(line.Text, "") : line.Text;
            var source = line.With(text).Source;
            var end = 0;
            sentences.Add(line.With(Item().Replace(source.Text, item =>
            {
                var isSameAnswer = (end == 0 && continues) || (end > 0 && Joiner().IsMatch(source.Text[end..item.Index]));
                Add(answers, BindingsOf(item, source, program), isSameAnswer && item.Groups["name"].Success);
                end = item.Index + item.Length;
                return Prose.Placeholder;
            })));
            continues = text.EndsWith(',');
        }

        if (sentences.Find(line => OpenEnded().IsMatch(line.Text)) is { } unclear)
            throw unclear.With("").Error("it is not clear which answers this lists", "write each answer, and no failed attempt");
        var plain = sentences.Select(line => line.With(Alternative().Replace(line.Text, ",")));
        var said = Statements.Read(plain, Topic.Existence, prose);
        if (answers.Count > 0 && said.Verdict == Ruling.No)
            throw answer.Error(0, "this gives answers, and also says that there are none");
        if (answers.Count == 0 && said.Verdict is null)
            throw answer.Error(0, "this lists no answer", "write one to a line, such as X = a, Y = b, or the word 'none'");
        return answers.Count == 0 && said.Verdict == Ruling.Yes
            ? [Substitution.Empty]
            : answers.ConvertAll(bindings => new Substitution(bindings));
    }

    // A variable that is bound again starts the next answer.
    private static void Add(List<List<(Variable Variable, Term Term)>> answers, List<(Variable Variable, Term Term)> bindings, bool isSameAnswer)
    {
        if (isSameAnswer && answers is [.., var last] && !last.Exists(binding => binding.Variable == bindings[0].Variable))
            last.AddRange(bindings);
        else
            answers.Add(bindings);
    }

    private static List<(Variable Variable, Term Term)> BindingsOf(Match item, SourceText source, ProgramReader program)
    {
        if (item.Groups["term"] is { Success: true } term)
            return [(new Variable(item.Groups["name"].Value), program.ReadTerm(source, term.Index..(term.Index + term.Length)))];
        var bindings = item.Groups["list"].Success ? new DerivationReader(source, program).BindingsIn(item.Index, item.Value) : [];
        return bindings.DistinctBy(binding => binding.Variable).Count() == bindings.Count
            ? bindings
            : throw source.Error(item.Index, "a variable is bound twice");
    }

    // If the goal has one variable, "b, c and d" lists its values.
    private AnswerLine WithUnknown(AnswerLine line, LogicProgram program)
    {
        if (Term.VariablesOf(program.Goal!.Value).Where(variable => variable.Name[0] != '_').ToList() is not [var unknown])
            return line;
        var values = FormulaLines.SplitOutsideBrackets(line.Text.TrimEnd('.', ';', ' '), ValueGap());
        bool IsValue(string text) => Value().Match(text) is { Success: true } value
            && (prose.IsName(value.Groups["name"].Value) || !value.Groups["name"].Value.Any(char.IsLetter));
        return values.TrueForAll(IsValue) ? line.With(string.Join(" ; ", values.Select(value => $"{unknown.Name} = {value}"))) : line;
    }

    private AnswerLine WithoutQuery(AnswerLine line)
    {
        static string Outline(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c))).Trim('?', '-', '.');
        return line.Text.StartsWith("?-", StringComparison.Ordinal) && Outline(line.Text) == Outline(query) ? line.With("") : line;
    }

    [GeneratedRegex($@"(?<list>\{{[^{{}}]*\}}|(?<!=\s*)\[[^|\[\]]*/[^\]]*\])|(?![θσ]){Binding}|(?<=^\s*|;\s*)(true|ε)\b(?=\s*($|[.;]))", RegexOptions.ExplicitCapture)]
    private static partial Regex Item();

    [GeneratedRegex(@"§\W*(fails|failed)\b|§.*\b((and|plus|among)\s+((some|many)\s+)?(others|more|so\s+on)|etc)\b", RegexOptions.IgnoreCase)]
    private static partial Regex OpenEnded();

    [GeneratedRegex(@",?\s+(and\s+then|and|then)\s+|[,;]")]
    private static partial Regex ValueGap();

    [GeneratedRegex(@"^((?<name>\w+)(\(.*\))?|\[[^/]*\])$")]
    private static partial Regex Value();

    [GeneratedRegex(@"^\s*(,|and|,\s*and|∧|&)?\s*$")]
    private static partial Regex Joiner();

    [GeneratedRegex(@"(?<=§)[\s,]*(;|\bor\b|\band\s+then\b|\bthen\b)")]
    private static partial Regex Alternative();

    [GeneratedRegex(@"(^|[(;,.]|\b(?=and\s+then|then))\s*((and\s+)?then\s+(it\s+)?)?\b(false|no|fails?|no\s+(more|further|other)(\s+(answers?|solutions?))?)\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex RunsOut();
}

using System.Text.RegularExpressions;
using Resolver.Course.Expressions;
using Resolver.Grading.Answers.Words;
using Resolver.Grading.Logic;

namespace Resolver.Grading.Answers.Forms;

/// <summary>Two terms with a sign between them, such as <c>x/a</c>, <c>a = x</c> or <c>f(x) = f(a)</c>.</summary>
internal sealed record WrittenBinding(Term Left, string Sign, Term Right)
{
    /// <summary>The binding if the variable comes first; null if the left side is none.</summary>
    public (Variable Variable, Term Term)? Forwards => Left is Variable variable ? (variable, Right) : null;

    public (Variable Variable, Term Term)? Backwards => Right is Variable variable ? (variable, Left) : null;
}

/// <summary>Bindings between one pair of brackets, or a run of them without brackets.</summary>
/// <param name="Opener">The bracket, or a space if there is none.</param>
/// <param name="FollowsDirectly">Whether it is composed with the one before it, as in <c>[x/a][y/b]</c>.</param>
internal sealed record BindingList(AnswerLine Line, char Opener, List<WrittenBinding> Bindings, bool FollowsDirectly)
{
    public bool IsBracketed => Opener != ' ';

    /// <summary>
    /// Books write <c>{x/t}</c> and <c>[t/x]</c>, and students mix them up. The brackets decide only where
    /// both orders make a substitution.
    /// </summary>
    /// <exception cref="InputException">It is none in either order.</exception>
    public Substitution ToSubstitution()
    {
        var forwards = InOrder(binding => binding.Sign is "=" or "≐" ? binding.Forwards ?? binding.Backwards : binding.Forwards);
        var backwards = InOrder(binding => binding.Sign is "/" or "→" or "->" or "for" ? binding.Backwards : null);
        var isBackwards = Opener == '[' && Bindings.TrueForAll(binding => binding.Sign == "/");
        if ((isBackwards ? backwards ?? forwards : forwards ?? backwards) is { } substitution)
            return substitution;

        if (Bindings.Find(binding => binding is { Forwards: null, Backwards: null }) is { } neither)
        {
            var what = neither.Left is Application { Arguments: [] } ? "a constant" : "no variable";
            throw Line.Fault($"{neither.Left} is {what}, and only variables are replaced");
        }

        if (Bindings.TrueForAll(binding => binding.Forwards is not null))
            throw Line.Fault("a variable is bound twice", "give each variable one term");
        throw Line.Error("some bindings have the variable first, and some the term", "write them all as X/t");
    }

    private Substitution? InOrder(Func<WrittenBinding, (Variable Variable, Term Term)?> read)
    {
        var bindings = Bindings.Select(read).Distinct().ToList();
        var variables = bindings.Select(binding => binding?.Variable).ToList();
        return variables.Contains(null) || variables.Distinct().Count() < variables.Count
            ? null
            : new Substitution(bindings.Select(binding => binding!.Value));
    }
}

/// <summary>An answer that has a substitution, with any working and verdict.</summary>
/// <param name="Givens">The exercise's items, read together with the answer.</param>
/// <param name="Terms">Those that stand by themselves in the working.</param>
internal sealed partial record SubstitutionAnswer(Said Said, Givens Givens, List<BindingList> Lists, List<Term> Terms)
{
    private const string Arguments = @"\((?>[^()\n]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\)";
    private const string List = @"\[(?>[^\[\]\n]+|(?<deep>\[)|(?<-deep>\]))*(?(deep)(?!))\]";
    private const string Primary = $@"(?>-?[\p{{L}}\p{{N}}_][\p{{L}}\p{{N}}_']*({Arguments})?|{List}|'[^'\n]*')";
    private const string TermText = $@"{Primary}(\s?[+*]\s?{Primary}|-(?!>){Primary})*";
    private const string Sign = @"(?<sign>:=|\|->|->|<-|[↦→←≐=/\\]|(?<=\s)for(?=\s))";

    /// <summary>Whether its last line gives a substitution, and says nothing more.</summary>
    public bool EndsInSubstitution { get; private init; }

    /// <summary>The last substitution, which may be written as several that are composed.</summary>
    public List<BindingList> Final
    {
        get
        {
            var last = Lists.FindLastIndex(list => list.IsBracketed);
            if (last < 0)
                return [];
            return Lists[Lists.FindLastIndex(last, list => !list.FollowsDirectly)..(last + 1)];
        }
    }

    /// <exception cref="InputException">The answer cannot be read.</exception>
    public static SubstitutionAnswer Read(SourceText answer, Expressions expressions, Topic topic, Prose prose, CancellationToken cancellation)
    {
        List<Found> found = [];
        List<AnswerLine> terms = [];
        var sentences = Unbroken(AnswerLine.In(answer)).ConvertAll(line => Scan(line, found, terms, prose));
        var said = Statements.Read(sentences, topic, prose);

        var sides = found.SelectMany(list => list.Bindings.SelectMany(binding => new[] { binding.Left, binding.Right })
            .Select(list.Line.With));
        var all = expressions.With([.. sides.Concat(terms).Select(side => side.Source)], cancellation);
        var own = expressions.Givens.Items.Length;
        var read = new Queue<Term>(all.Items.Skip(own).Select(TermIn));
        var lists = found.ConvertAll(list => new BindingList(list.Line, list.Opener,
            list.Bindings.ConvertAll(binding => new WrittenBinding(read.Dequeue(), binding.Sign, read.Dequeue())), list.FollowsDirectly));
        return new SubstitutionAnswer(said, all with { Items = all.Items[..own] }, lists, [.. read])
        {
            EndsInSubstitution = sentences is [.., var last] && last.Text.Contains(Prose.Placeholder) && prose.IsPlain(last.Text),
        };
    }

    public static Substitution Compose(IEnumerable<BindingList> lists) =>
        lists.Select(list => list.ToSubstitution()).Aggregate((first, next) => first.Then(next));

    /// <summary>The bindings that stand in no brackets, as one list; equations between other terms are left out.</summary>
    public BindingList? Bare() => Lists.Where(list => !list.IsBracketed).SelectMany(list => list.Bindings)
        .Where(binding => binding.Forwards is not null || binding.Backwards is not null).ToList() is [_, ..] bindings
            ? new BindingList(Lists[^1].Line, ' ', bindings, FollowsDirectly: false)
            : null;

    private static Term TermIn(Given given) => given.RequireExpression().Members is [Atom atom]
        ? Expression.AsTerm(atom)
        : throw given.Source.Error(given.Source.Text.Length - 1, "this is no term");

    // A substitution may run over several lines.
    private static List<AnswerLine> Unbroken(List<AnswerLine> lines)
    {
        List<AnswerLine> joined = [];
        foreach (var line in lines)
        {
            if (joined is [.., var last] && last.Text.Count('{') > last.Text.Count('}'))
                joined[^1] = last.With($"{last.Text.TrimEnd(',')}{(last.Text[^1] == '{' || line.Text[0] == '}' ? "" : ",")} {line.Text}");
            else
                joined.Add(line);
        }

        return joined;
    }

    private static AnswerLine Scan(AnswerLine line, List<Found> found, List<AnswerLine> terms, Prose prose)
    {
        var (text, rest) = (line.Text, new System.Text.StringBuilder());
        for (var at = 0; at < text.Length;)
        {
            var isWordStart = at == 0 || !(char.IsLetterOrDigit(text[at - 1]) || text[at - 1] is '_' or '\'');
            var closer = Brackets.IsOpener(text[at]) && isWordStart ? Brackets.CloserOf(text, at) : -1;
            var bare = isWordStart ? BareBinding().Match(text, at) : Match.Empty;
            var application = isWordStart ? Application().Match(text, at) : Match.Empty;
            var length = 1;
            if (closer > 0 && BindingsIn(text[(at + 1)..closer], text[at]) is { } bindings)
            {
                var isComposed = rest.ToString().TrimEnd(' ', '∘', '·', 'o').EndsWith(Prose.Placeholder, StringComparison.Ordinal);
                found.Add(new Found(line, text[at], bindings, isComposed && found is [.., { Opener: not ' ' }]));
                length = closer + 1 - at;
            }
            else if (bare.Success && !IsLabel(bare.Groups["left"].Value, prose) && !bare.Groups["right"].Captures.Any(side => IsLabel(side.Value, prose)))
            {
                // In "y = f(x) = f(a)", y gets the last term, and the rest is working.
                List<string> sides = [.. bare.Groups["right"].Captures.Select(side => side.Value)];
                var steps = sides.Zip(sides.Skip(1), (left, right) => (left, "=", right));
                found.Add(new Found(line, ' ', [(bare.Groups["left"].Value, bare.Groups["sign"].Value, sides[^1]), .. steps], FollowsDirectly: false));
                length = bare.Length;
            }
            else if (application.Success && prose.IsName(application.Groups["name"].Value))
            {
                terms.Add(line.With(application.Value));
                rest.Append('t');
                at += application.Length;
                continue;
            }

            rest.Append(length > 1 ? Prose.Placeholder : text[at]);
            at += length;
        }

        return line with { Text = Instances().Replace(rest.ToString(), "both become t") };
    }

    private static bool IsLabel(string side, Prose prose) =>
        !prose.IsName(side) && (Greek().IsMatch(side) || (side.Length > 1 && Lexicon.ClassOf(side) != WordClass.Unknown));

    private static List<(string Left, string Sign, string Right)>? BindingsIn(string inside, char opener)
    {
        if (inside.Trim() == "")
            return opener == '{' ? [] : null;
        List<(string, string, string)> bindings = [];
        foreach (var item in FormulaLines.SplitOutsideBrackets(inside, FormulaLines.Comma()))
        {
            var sign = AnySign().Matches(item).FirstOrDefault(sign => Brackets.DepthAt(item, sign.Index) == 0);
            if (sign is null || (opener == '(' && BareBinding().Match(item).Length != item.Length))
                return null;
            bindings.Add((item[..sign.Index], sign.Value.Trim(), item[(sign.Index + sign.Length)..]));
        }

        return bindings;
    }

    [GeneratedRegex($@"\G(?<left>{TermText})\s*{Sign}\s*(?<right>{TermText})(\s*=\s*(?<right>{TermText}))*"
        + $@"|\G(?<left>\p{{L}}\d?)\s+(?<sign>is|by|with|to)\s+(?<right>{TermText})(?=\s*([,.;]|and\b|$))")]
    private static partial Regex BareBinding();

    [GeneratedRegex($@"\G(?<name>[\p{{L}}\p{{N}}_]+){Arguments}")]
    private static partial Regex Application();

    [GeneratedRegex($@"{Sign}|:")]
    private static partial Regex AnySign();

    [GeneratedRegex(@"^([θσγτμΘΣ]+|mgu|MGU)[\p{N}_']*$")]
    private static partial Regex Greek();

    // A line of working that has only the terms as they stand after a step.
    [GeneratedRegex(@"^\{?t[θσ\p{N}]*(\s*(,|=|vs\.?|and)?\s*t[θσ\p{N}]*)+\}?$")]
    private static partial Regex Instances();

    private sealed record Found(
        AnswerLine Line, char Opener, List<(string Left, string Sign, string Right)> Bindings, bool FollowsDirectly);
}

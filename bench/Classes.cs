namespace Resolver.Bench;

/// <summary>
/// Grades made-up classes. Each student spells their answers in a way of their own, so few are judged once for many.
/// </summary>
internal static class Classes
{
    private const double TargetSeconds = 15, TargetMegabytes = 1024, TargetGrowth = 12;

    private static readonly string[] _keys =
    [
        "∀x(S(x) → ∃y(B(y) ∧ R(x,y)))", "∃x(S(x) ∧ ∀y(B(y) → ¬R(x,y)))", "∀x∀y(R(x,y) ∧ B(y) → S(x) ∨ x = a)",
        "¬∃x(B(x) ∧ ∀y(S(y) → R(y,x)))",
    ];

    private static readonly string[] _others =
    [
        "kind = 'unify'\nterms = ['f(X,g(Y))', 'f(g(Z),Z)']",
        "kind = 'normal-form'\nform = 'skolem'\nformula = '∀x∃y R(x,y)'",
        "kind = 'resolution'\nclauses = '{{P(x), Q(x)}, {¬P(a)}, {¬Q(y)}}'",
        "kind = 'entailment'\nargument = '∃x P(x), ∃x Q(x) ⊨ ∃x(P(x) ∧ Q(x))'",
        "kind = 'prolog'\nreference = 'final([X],X). final([_|T],X) :- final(T,X).'\nqueries = ['final([a],X)', 'final([a,b,c],X)', 'final([],X)', 'final([a,b],a)']",
        "kind = 'prolog'\ngiven = 'e(a,b). e(b,c). e(c,d).'\nreference = 'path(X,Y) :- e(X,Y). path(X,Y) :- e(X,Z), path(Z,Y).'\nqueries = ['path(a,Y)', 'path(X,d)', 'path(d,Y)']",
    ];

    public static int Measure(string resolver)
    {
        var (small, large) = (Grade(resolver, 500), Grade(resolver, 5000));
        var growth = large.Seconds / small.Seconds;
        Console.WriteLine(
            $"ten times the students take {growth:F1} times as long; targets {TargetSeconds} s, {TargetMegabytes} MB and {TargetGrowth}");
        return small.Seconds < TargetSeconds && small.Megabytes < TargetMegabytes && growth <= TargetGrowth ? 0 : 1;
    }

    private static Run Grade(string resolver, int students)
    {
        using var folder = new Testing.ScratchFolder();
        var exercises = _keys.Select(key => $"kind = 'translate'\nanswers = ['{key}']").Concat(_others);
        var sheet =
            folder.Write("sheet.toml", string.Concat(exercises.Select((fields, i) => $"[[exercise]]\nid = '{i + 1}'\n{fields}\n")));
        for (var student = 0; student < students; student++)
            folder.Write(
                $"class/student{student}.md", string.Concat(Answers(student).Select((answer, i) => $"## {i + 1}\n{answer}\n")));
        var run = Run.WithMemory(resolver, "grade", sheet, folder.PathOf("class"), "--out", folder.PathOf("graded"), "--json");
        var all = run.Json.GetProperty("students").EnumerateObject().Select(student => student.Value).ToList();
        Console.WriteLine(
            $"{all.Count} students: {run.Seconds:F1} s, {run.Megabytes:F0} MB; mean {all.Average(student => student.GetProperty("total").GetDouble()):F2} of 10, "
            + $"{all.Sum(student => student.GetProperty("review").GetArrayLength())} answers for review");
        return run;
    }

    private static IEnumerable<string> Answers(int n)
    {
        var (edits, slips, loops) = (new Testing.RandomEdits(n), n % 3 == 0, n % 10 == 0);
        foreach (var key in _keys.Select(key => Syntax.ProblemReader.Parse(key).Statements[0].Formula))
            yield return $"{edits.Rewrite(slips ? edits.Mutate(key) : key)} % {n}";
        yield return slips ? $"{{X/g(g(c{n})), Z/g(c{n}), Y/c{n}}}" : $"{{Z/g(Y), X/g(g(Y))}} % {n}";
        yield return slips ? $"∀x R(x,c{n})" : $"∀x R(x,f{n}(x))";
        yield return $"1. {{P(x), Q(x)}} premise % {n}\n2. {{¬P(a)}} premise\n3. {{Q({(slips ? 'x' : 'a')})}} 1, 2\n4. {{¬Q(y)}} premise\n5. □ 3, 4";
        yield return slips ? $"valid % {n}" : $"domain = {{a{n}, b}}\nP = {{a{n}}}\nQ = {{b}}";
        yield return loops ? $"final(L,X{n}) :- final(L,X{n})." : $"final(L,X{n}) :- append(_,[X{n}],L).";
        yield return $"path(X,Y) :- e(X,Y).\npath(X,Y) :- {(loops ? $"path(X,Z{n}), e(Z{n},Y)" : $"e(X,Z{n}), path(Z{n},Y)")}.";
    }
}

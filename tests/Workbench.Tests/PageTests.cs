using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Resolver.Workbench.Tests;

/// <summary>A test that is skipped, and says so, on a machine without Chromium.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium is null ? "Chromium is not installed, so the pages are not driven" : null;

    public static string? Chromium { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists);
}

public sealed class PageTests(RunningServer server) : IClassFixture<RunningServer>, IAsyncLifetime
{
    private readonly List<string> _faults = [];
    private IPlaywright? _playwright;
    private IPage _page = null!;

    public async Task InitializeAsync()
    {
        SetDefaultExpectTimeout(60_000);
        _playwright = await Playwright.CreateAsync();
        _page = await (await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = BrowserFactAttribute.Chromium }))
            .NewPageAsync();
        _page.PageError += (_, error) => _faults.Add(error);
        _page.Console += (_, message) => _faults.AddRange(message.Text.Contains("Content Security Policy") ? [message.Text] : []);
        _page.Request += (_, request) => _faults.AddRange(request.Url.Contains(server.Address.TrimEnd('/')) ? [] : [request.Url]);
    }

    public async Task DisposeAsync()
    {
        var pictures = await _page.Locator("main img").CountAsync();
        await _page.Context.Browser!.CloseAsync();
        _playwright!.Dispose();
        _faults.ShouldBeEmpty();
        pictures.ShouldBe(0, "a user's text has become markup");
    }

    [BrowserFact]
    public async Task Typing_gives_symbols_and_a_proof_whose_steps_light_up_their_parents()
    {
        var editor = await Open("prove", "Premises");
        await editor.PressSequentiallyAsync("forall x (P(x) -> Q(x) | r), P(a) & ~r |= Q(a");
        await Expect(editor).ToHaveValueAsync("∀x (P(x) → Q(x) ∨ r), P(a) ∧ ¬r ⊨ Q(a");
        await Expect(_page.Locator("mark.error")).ToHaveTextAsync("(");
        await editor.PressSequentiallyAsync(")");
        await editor.PressAsync("Control+Enter");
        await _page.Locator("button.step", new() { HasText = "x/a" }).First.PressAsync("Enter");
        await Expect(_page.Locator(".step.parent")).ToHaveCountAsync(2);
        await Expect(_page.Locator("rect.parent")).ToHaveCountAsync(2);
        await _page.GetByText("Clauses", new() { Exact = true }).ClickAsync();
        await Sees("definition of →");
        (await Saved("Save as LaTeX")).ShouldStartWith(@"\documentclass");
        (await Saved("Save as SVG")).ShouldStartWith("<svg");
    }

    [BrowserFact]
    public async Task A_chosen_notation_is_read_and_printed_and_a_slip_is_pointed_out()
    {
        await (await Open("prove", "Premises")).FillAsync("(x)(Fx ⊃ Gx), Fa / Ga");
        await Sees("--notation copi");
        await _page.GetByLabel("Notation").SelectOptionAsync("copi");
        await Press("Prove");
        await Sees("{~Fx, Gx}");
        await _page.GetByLabel("Notation").SelectOptionAsync("");
        await _page.GetByLabel("Premises").FillAsync("Snow ⊨ Snwo");
        await Press("Prove");
        await Sees("occurs only once");
    }

    [BrowserFact]
    public async Task A_link_holds_the_input_and_a_countermodel_keeps_markup_as_text()
    {
        var text = $"∀x∃y R(x,y) ⊨ ∃y∀x R(x,y) ∨ '{RunningServer.Markup}'(a)";
        await (await Open("prove", "Premises")).FillAsync(text);
        await Press("Link to this");
        var link = await _page.GetByLabel("Link", new() { Exact = true }).InputValueAsync();
        await _page.GotoAsync("about:blank");
        await _page.GotoAsync(link);
        await Expect(_page.GetByLabel("Premises")).ToHaveValueAsync(text);
        await Expect(_page.Locator(".structure circle")).ToHaveCountAsync(2);
        await Expect(_page.Locator("caption", new() { HasText = RunningServer.Markup })).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Davis_Putnam_and_DPLL_step_forwards_and_back()
    {
        await Open("prove", "Premises");
        foreach (var (example, first, later) in new[] { ("Davis–Putnam", "1 of 4", "Round 2"),
            ("DPLL", "Clausal form\n  -  {p, q, r}", "this branch fails") })
        {
            await _page.GetByLabel("Example").SelectOptionAsync(example);
            await Sees(first);
            await Expect(_page.GetByText(later)).ToHaveCountAsync(0);
            await Press("All");
            await Sees(later);
            for (var step = 0; step < 15; step++)
                await _page.GetByRole(AriaRole.Button, new() { Name = "Back" }).PressAsync("Enter");
            await Expect(_page.GetByText(later)).ToHaveCountAsync(0);
        }
    }

    [BrowserFact]
    public async Task A_refutation_is_made_by_hand_with_a_refusal_an_undo_and_a_hint()
    {
        await _page.GotoAsync(server.Address + "#try");
        await Press("¬Owl(x) in clause 1", "Bird(x) in clause 1");
        await Sees("different predicates");
        await Press("Hint");
        await Sees("Resolve clauses");
        await Press("Bird(x) in clause 1", "¬Bird(y) in clause 3");
        await Sees("resolution 1, 3");
        await Press("Undo");
        await Expect(_page.GetByText("resolution 1, 3")).ToHaveCountAsync(0);
        await Press("¬Owl(x) in clause 1", "Owl(hedda) in clause 2", "Bird(hedda) in clause 4", "¬Bird(y) in clause 3",
            "Copy for an answer file");
        var derivation = await _page.GetByLabel("The derivation").InputValueAsync();
        Executable.Finish(
            Executable.Start("check", "-e", "∀x(Owl(x) → Bird(x)), Owl(hedda) ⊨ ∃y Bird(y)", "-"), derivation).Code.ShouldBe(0);
    }

    [BrowserFact]
    public async Task Terms_are_unified_rule_by_rule()
    {
        await _page.GotoAsync(server.Address + "#try");
        await Press("swap");
        await Sees("swap does not fit");
        foreach (var (equation, rule) in new[] { ("p(X,f(Y)) = p(g(Z),f(X))", "decompose"), ("X = g(Z)", "eliminate"),
            ("f(Y) = f(g(Z))", "decompose") })
            await _page.GetByRole(AriaRole.Group, new() { Name = equation }).GetByText(rule).ClickAsync();
        await Sees("{X/g(Z), Y/g(Z)}");
    }

    [BrowserFact]
    public async Task Prolog_gives_answers_one_at_a_time_with_proofs_a_tree_and_models()
    {
        await _page.GotoAsync(server.Address + "#prolog");
        await Sees("Y = deva");
        await Expect(_page.GetByText("Y = sibiu")).ToHaveCountAsync(0);
        await Press("Next answer");
        await _page.Locator(".answer", new() { HasText = "Y = sibiu" }).GetByText("Proof").ClickAsync();
        await Sees("SLD refutation");
        await Sees("Cut off at depth 3");
        await Press("Grow");
        await Sees("This is the whole tree.");
        await _page.GetByLabel("Show").SelectOptionAsync("least-model");
        await Sees("route(arad,sibiu)");
        await _page.GetByLabel("Query").FillAsync($"X = '{RunningServer.Markup}', write(X)");
        await Press("Run");
        await Sees($"X = '{RunningServer.Markup}'");
        await _page.GetByLabel("Query").FillAsync("repeat, fail");
        await Press("Run", "Stop");
        await Sees("Stopped.");
    }

    [BrowserFact]
    public async Task An_answer_gets_feedback_survives_a_reload_and_downloads_as_a_file_that_is_graded()
    {
        var editor = await Open("exercises", "answer to exercise 1");
        await Sees($"Owls {RunningServer.Markup}");
        await editor.FillAsync("∀x(Owl(x) ∧ Wise(x))");
        await Sees("too strong");
        await editor.FillAsync("∀x(Owl(x) → Wise(x))");
        await _page.ReloadAsync();
        await Press("Check");
        await Sees("2 of 2");
        using var folder = new ScratchFolder();
        Executable.Run("grade", server.SheetPath,
            folder.Write("ann.md", await Saved("Download my answers"))).Output.ShouldStartWith("ann: 2 of 5");
    }

    [BrowserFact]
    public async Task Parts_stand_under_their_prompt_which_is_Markdown()
    {
        var editor = await Open("exercises", "answer to exercise 3b");
        var parts = _page.Locator(".parts");
        await Expect(parts.Locator("strong")).ToHaveTextAsync("larks");
        await Expect(parts.Locator(".math")).ToHaveTextAsync("p1 → q");
        await Expect(parts.Locator("sub")).ToHaveTextAsync("1");
        await Expect(parts).ToContainTextAsync(@"P \/ Q");
        await Expect(parts.GetByRole(AriaRole.Link)).ToHaveAttributeAsync("href", "https://example.org/book");
        await Expect(parts.GetByText("x is a lark")).ToHaveCountAsync(1);
        await Expect(parts.Locator(".card")).ToHaveCountAsync(2);

        // An answer that would go to a person is not shown as worth nothing.
        await editor.FillAsync("((");
        await Expect(parts.Locator(".banner.open")).ToBeVisibleAsync();
        await Expect(parts).Not.ToContainTextAsync("0 of 1");
    }

    [BrowserFact]
    public async Task Each_page_fits_a_phone_and_names_its_controls()
    {
        await _page.SetViewportSizeAsync(360, 700);
        foreach (var (page, loaded) in new[] { ("prove", "Choose a step"), ("try", "eliminate"), ("prolog", "Cut off at"),
            ("exercises", "Exercise 2") })
        {
            await _page.GotoAsync($"{server.Address}#{page}");
            await Sees(loaded);
            (await _page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(360);
            (await _page.EvaluateAsync<int>(
                "[...document.querySelectorAll('button, input, select, textarea')].filter(c => !c.ariaLabel && !c.labels.length && !(c.tagName == 'BUTTON' && c.textContent)).length")).ShouldBe(0);
        }
    }

    private async Task<ILocator> Open(string page, string label)
    {
        await _page.GotoAsync($"{server.Address}#{page}");
        await _page.GetByLabel(label).FillAsync("");
        return _page.GetByLabel(label);
    }

    private async Task Press(params string[] buttons)
    {
        foreach (var name in buttons)
            await _page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First.ClickAsync();
    }

    private Task Sees(string text) => Expect(_page.GetByText(text).First).ToBeVisibleAsync();

    private async Task<string> Saved(string button) =>
        await File.ReadAllTextAsync(await (await _page.RunAndWaitForDownloadAsync(() => Press(button))).PathAsync());
}

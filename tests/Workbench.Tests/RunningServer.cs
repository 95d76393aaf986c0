using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;

namespace Resolver.Workbench.Tests;

/// <summary>The real executable, serving a sheet on a free port of loopback.</summary>
public sealed class RunningServer : IDisposable
{
    public const string Markup = "<img src=x onerror=alert(1)>";

    private const string Sheet = $"""
        title = "Owls {Markup}"
        show-key = true
        [[exercise]]
        id = "1"
        kind = "translate"
        points = 2
        prompt = "Every owl is wise. {Markup}"
        answers = ["∀secret(Owl(secret) → Wise(secret))"]
        [[exercise]]
        id = "2"
        kind = "prolog"
        prompt = "Define `twice/2`."
        reference = "twice(Secret, Y) :- Y is 2 * Secret."
        queries = ["twice(4, Y)"]
        [[exercise]]
        id = "3"
        kind = "translate"
        prompt = 'About **larks**: $p_1 \to q$, P \/ Q and [the book](https://example.org/book).'
        symbols = ["L(x): x is a lark"]
        [[exercise.part]]
        prompt = "Something is one."
        answers = "∃x L(x)"
        [[exercise.part]]
        prompt = "Nothing is one."
        answers = "¬∃x L(x)"
        """;

    private readonly ScratchFolder _folder = new();
    private readonly Process _process;

    public RunningServer()
    {
        _process =
            Executable.Start("serve", "--port", "0", "--threads", "1", "--sheet", SheetPath = _folder.Write("sheet.toml", Sheet));
        Address = (_process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(_process.StandardError.ReadToEnd()))
            .Split(' ')[^1];
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(Address) };
    }

    public string SheetPath { get; }

    public string Address { get; }

    public HttpClient Client { get; }

    public async Task<(int Status, JsonElement Json)> Call(string route, object body, CancellationToken cancellation = default)
    {
        using var response = await Client.PostAsJsonAsync($"api/{route}", body, cancellation);
        return ((int)response.StatusCode, JsonElement.Parse(await response.Content.ReadAsStringAsync(cancellation)));
    }

    public void Dispose()
    {
        Client.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
        _folder.Dispose();
    }
}

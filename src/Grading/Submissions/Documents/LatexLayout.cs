namespace Resolver.Grading.Submissions.Documents;

/// <summary>The commands and environments of LaTeX's text mode that only arrange the page.</summary>
internal static class LatexLayout
{
    /// <summary>The arguments of a command that shows no part of an answer; null for other commands.</summary>
    public static string? HiddenArguments(string command) => command switch
    {
        @"\maketitle" or @"\tableofcontents" or @"\qed" or @"\labelsep" or @"\hskip" or @"\printanswers"
            or @"\makeatletter" or @"\makeatother" or @"\tightlist" or @"\leavevmode" or @"\sloppy"
            or @"\selectfont" or @"\endhead" or @"\endfirsthead" or @"\endfoot" or @"\endlastfoot"
            or @"\arraybackslash" or @"\onehalfspacing" or @"\doublespacing" or @"\singlespacing" => "",
        @"\title" or @"\author" or @"\date" or @"\pagestyle" or @"\thispagestyle" or @"\pagenumbering"
            or @"\usepackage" or @"\documentclass" or @"\lstset" or @"\hypertarget" or @"\href" or @"\setlist"
            or @"\lhead" or @"\chead" or @"\rhead" or @"\parbox" or @"\scalebox" or @"\captionsetup" => "om",
        @"\setlength" or @"\addtolength" or @"\rule" or @"\resizebox" or @"\fontsize" => "omm",
        @"\addcontentsline" => "mmm",
        _ => LatexSymbols.HiddenArguments(command),
    };

    public static bool EndsLine(string command) => command is @"\par" or @"\newline" or @"\linebreak" or @"\newpage"
        or @"\clearpage" or @"\pagebreak" or @"\bigskip" or @"\medskip" or @"\smallskip" or @"\vfill" or @"\hrule"
        or @"\hrulefill";

    /// <summary>The arguments of an environment that shows its body as it is; null for other environments.</summary>
    public static string? FrameArguments(string environment) => environment.TrimEnd('*') switch
    {
        "center" or "flushleft" or "flushright" or "quote" or "quotation" or "verse" or "small" or "footnotesize"
            or "large" or "framed" or "samepage" or "document" or "subequations" => "",
        "proof" or "solution" or "answer" or "table" or "figure" or "mdframed" or "tcolorbox" => "o",
        "minipage" or "multicols" or "spacing" => "om",
        _ => null,
    };

    public static bool IsPicture(string environment) => environment is "tikzpicture" or "picture" or "forest"
        or "pspicture" or "circuitikz" or "tikzcd" or "prooftree" or "tableau";

    /// <summary>The combining mark that an accent command puts on its argument; null for other commands.</summary>
    public static char? Accent(string command) => command switch
    {
        @"\`" => '\u0300',
        @"\'" => '\u0301',
        @"\^" => '\u0302',
        @"\~" => '\u0303',
        @"\=" => '\u0304',
        @"\u" => '\u0306',
        @"\." => '\u0307',
        "\\\"" => '\u0308',
        @"\r" => '\u030A',
        @"\H" => '\u030B',
        @"\v" => '\u030C',
        @"\c" => '\u0327',
        @"\k" => '\u0328',
        _ => null,
    };
}

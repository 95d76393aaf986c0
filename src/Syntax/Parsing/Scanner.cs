using System.Text;

namespace Resolver.Syntax.Parsing;

/// <summary>A cursor over a source, with what every lexer needs: look-ahead, shared name strings and quoted names.</summary>
internal abstract class Scanner(SourceText source)
{
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _names =
        new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>();

    protected SourceText Source { get; } = source;

    protected string Text { get; } = source.Text;

    protected int Position { get; set; }

    protected ReadOnlySpan<char> Rest => Text.AsSpan(Position);

    protected char At(int index) => (uint)index < (uint)Text.Length ? Text[index] : '\0';

    protected string Intern(int start, int end)
    {
        var span = Text.AsSpan(start, end - start);
        if (!_names.TryGetValue(span, out var name))
            _names.Set.Add(name = span.ToString());
        return name;
    }

    protected int EndOfLine(int from) => Text.IndexOf('\n', from) is >= 0 and var end ? end : Text.Length;

    protected void SkipBlockComment() =>
        Position = Text.IndexOf("*/", Position + 2, StringComparison.Ordinal) is >= 0 and var end
            ? end + 2
            : throw Source.Error(Position, "this comment is never closed", "add */ where it ends");

    /// <summary>Reads from the quote at the cursor to its partner. A backslash escapes the quote and itself.</summary>
    protected string ReadQuoted()
    {
        var (start, quote) = (Position, Text[Position]);
        var name = new StringBuilder();
        for (Position++; At(Position) != quote; Position++)
        {
            if (At(Position) is '\n' or '\0')
                throw Source.Error(start, "this quotation is never closed", $"add the missing {quote}");
            if (char.IsControl(Text[Position]) && Text[Position] != '\t')
                throw StrayCharacter();
            if (Text[Position] == '\\' && (At(Position + 1) == quote || At(Position + 1) == '\\'))
                Position++;
            name.Append(Text[Position]);
        }

        Position++;
        return name.ToString();
    }

    protected InputException StrayCharacter(string? fix = null)
    {
        Rune.DecodeFromUtf16(Rest, out var rune, out _);
        var shown = Rune.IsControl(rune) ? $"the control character U+{rune.Value:X4}" : $"the character '{rune}'";
        return Source.Error(Position, $"{shown} has no meaning here",
            rune == Rune.ReplacementChar ? "the file was damaged when it was saved; type the symbol again and save as UTF-8"
            : Rune.IsControl(rune) ? "remove it; it may have been copied from a terminal"
            : fix);
    }
}

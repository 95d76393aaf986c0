namespace Resolver.Grading.Answers.Forms;

/// <summary>Counts brackets of all shapes in the text of an answer, before it is parsed.</summary>
internal static class Brackets
{
    public static bool IsOpener(char c) => c is '(' or '[' or '{' or '⟨';

    public static bool IsCloser(char c) => c is ')' or ']' or '}' or '⟩';

    /// <summary>How many brackets are open before a position.</summary>
    public static int DepthAt(string text, int position)
    {
        var depth = 0;
        foreach (var c in text.AsSpan(0, position))
            depth += Change(c);
        return depth;
    }

    /// <summary>The position of the bracket that closes one; -1 if none does.</summary>
    public static int CloserOf(string text, int opener)
    {
        var depth = 0;
        for (var position = opener; position < text.Length; position++)
        {
            depth += Change(text[position]);
            if (depth == 0)
                return position;
        }

        return -1;
    }

    private static int Change(char c) => (IsOpener(c) ? 1 : 0) - (IsCloser(c) ? 1 : 0);
}

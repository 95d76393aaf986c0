using System.Runtime.CompilerServices;

namespace Resolver.Prover;

/// <summary>Grows the flat arrays of the engines.</summary>
internal static class Growth
{
    // References into an array give up a bit for a sign.
    private const int Longest = 1 << 30;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Ensure<T>(ref T[] array, int length)
    {
        if (length > array.Length)
            Grow(ref array, length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Grow<T>(ref T[] array, int length)
    {
        if (length > Longest)
            throw new InsufficientMemoryException();
        Array.Resize(ref array, (int)Math.Clamp(2L * array.Length, length, Longest));
    }
}

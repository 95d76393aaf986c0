namespace Resolver.Prover.Sat;

/// <summary>
/// Sorts the short lists of conflict analysis. Compiled ahead of time, the library's sort calls a comparer for each pair.
/// </summary>
internal static class KeySort
{
    private const int ShortList = 24;

    /// <summary>The keys must differ.</summary>
    public static void Sort(Span<long> keys)
    {
        while (keys.Length > ShortList)
        {
            // The middle of three keys is neither the least nor the greatest, so both parts are shorter.
            var (first, middle, last) = (keys[1], keys[keys.Length / 2], keys[^2]);
            var (pivot, less) = (Math.Max(Math.Min(first, middle), Math.Min(Math.Max(first, middle), last)), 0);
            for (var i = 0; i < keys.Length; i++)
            {
                var key = keys[i];
                (keys[i], keys[less]) = (keys[less], key);
                less += key < pivot ? 1 : 0;
            }

            Sort(keys[..less]);
            keys = keys[less..];
        }

        for (var i = 1; i < keys.Length; i++)
        {
            var (key, place) = (keys[i], i);
            for (; place > 0 && keys[place - 1] > key; place--)
                keys[place] = keys[place - 1];
            keys[place] = key;
        }
    }
}

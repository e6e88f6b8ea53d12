using MaxNorm.Common;
using MaxNorm.Engines.Bands;

namespace MaxNorm.Tests.Common;

public class EntrySortTests
{
    // The ranks' width and the count choose between insertion, one digit, two, and all of them. An outlier ties the top digits.
    [Fact]
    public void SortsByRankAndKeepsTiesInTermOrder()
    {
        foreach (int bits in new[] { 0, 1, 5, 8, 9, 16, 17, 40 })
        {
            foreach (int count in new[] { 0, 1, 2, 23, 24, 127, 128, 1500 })
            {
                Check(bits, count, outlier: false);
                Check(bits, count, outlier: true);
            }
        }
    }

    [Fact]
    public void AWorkspaceHasRoomForTheCounters() => Assert.InRange(EntrySort.Counters, 0, WorkspaceLayout.SortCounters);

    private static unsafe void Check(int bits, int count, bool outlier)
    {
        var random = new Random(1);
        WideLevel[] entries = [.. Enumerable.Range(0, count).Select(id => new WideLevel((ulong)random.NextInt64(1L << bits) << 3, (ulong)id))];
        if (outlier && count > 0)
            entries[0] = new WideLevel(ulong.MaxValue, 0);

        WideLevel[] expected = [.. entries.OrderBy(entry => entry.Rank)];
        int* counters = stackalloc int[EntrySort.Counters];
        fixed (WideLevel* first = entries, spare = new WideLevel[count])
            EntrySort.Sort(first, count, spare, counters);

        Assert.Equal(expected, entries);
    }
}

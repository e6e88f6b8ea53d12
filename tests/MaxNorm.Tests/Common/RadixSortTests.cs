using MaxNorm.Common;

namespace MaxNorm.Tests.Common;

public unsafe class RadixSortTests
{
    // The count chooses the width of a digit, and the bits that vary choose the number of passes.
    [Theory]
    [InlineData(0u)]
    [InlineData(1u)]
    [InlineData(0xFFu)]
    [InlineData(0x0003_FF80u)]
    [InlineData(0x8000_0001u)]
    [InlineData(uint.MaxValue)]
    public void SortsByRankAndKeepsTheOrderOfEqualRanks(uint varyingBits)
    {
        var random = new Random(1);
        foreach (int count in (int[])[0, 1, 2, 3, 15, 16, 17, 300, 5001])
        {
            SortEntry[] entries = [.. Enumerable.Range(0, count).Select(_ =>
                new SortEntry((uint)random.NextInt64(1L << 32) | ~varyingBits, (uint)random.Next()))];

            Assert.Equal(entries.OrderBy(entry => entry.Bits >> 32).Select(entry => entry.Bits), Sort(entries).Select(entry => entry.Bits));
        }
    }

    private static SortEntry[] Sort(SortEntry[] entries)
    {
        Arena measure = default;
        _ = new RadixSort(ref measure, entries.Length);
        fixed (byte* memory = new byte[measure.Bytes])
        {
            var arena = new Arena(memory);
            var sorter = new RadixSort(ref arena, entries.Length);
            entries.CopyTo(sorter.Entries.AsSpan(0, entries.Length));
            sorter.Sort(entries.Length, default);
            return sorter.Entries.AsSpan(0, entries.Length).ToArray();
        }
    }
}

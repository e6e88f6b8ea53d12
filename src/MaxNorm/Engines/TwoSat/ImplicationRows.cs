using System.Runtime.CompilerServices;

namespace MaxNorm.Engines.TwoSat;

/// <summary>
/// For each literal, a row of the literals that it implies. A row is contiguous, so reading it costs about one cache miss,
/// where the linked lists of an <see cref="ImplicationGraph"/> cost one for each arc. The incremental solver reads rows often.
/// </summary>
/// <remarks>It holds literals as their codes, since the benchmarks compile this file into a solver of their own.</remarks>
internal sealed class ImplicationRows(int variableCount)
{
    private const int InlineCapacity = 7;

    private readonly Row[] rows = new Row[2 * variableCount];

    // A row that outgrows its inline slots moves here. Its first slot then holds its index in this list.
    private readonly List<int[]> longRows = [];

    public ReadOnlySpan<int> this[int literal]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref Row row = ref rows[literal];
            return row.Count <= InlineCapacity ? row.Slots[..row.Count] : longRows[row.Slots[0]].AsSpan(0, row.Count);
        }
    }

    public void Add(int literal, int implied)
    {
        ref Row row = ref rows[literal];
        if (row.Count < InlineCapacity)
            row.Slots[row.Count] = implied;
        else
            LongRowWithRoom(ref row)[row.Count] = implied;

        row.Count++;
    }

    private int[] LongRowWithRoom(ref Row row)
    {
        if (row.Count == InlineCapacity)
        {
            longRows.Add([.. row.Slots, 0, 0, 0]);
            row.Slots[0] = longRows.Count - 1;
        }

        int[] longRow = longRows[row.Slots[0]];
        if (row.Count == longRow.Length)
        {
            Array.Resize(ref longRow, checked(2 * row.Count));
            longRows[row.Slots[0]] = longRow;
        }

        return longRow;
    }

    private struct Row
    {
        public int Count;
        public InlineSlots Slots;
    }

    [InlineArray(InlineCapacity)]
    private struct InlineSlots
    {
        private int first;
    }
}

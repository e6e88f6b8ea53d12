using System.Runtime.CompilerServices;

namespace MaxNorm.Engines.TwoSat;

/// <summary>
/// What each literal implies, side by side in memory. The incremental solver visits literals in no order and many
/// times over, so it takes about one cache miss for a literal here, against one for each arc of an <see cref="ImplicationGraph"/>.
/// </summary>
internal sealed class ImplicationRows(int variableCount)
{
    private const int InlineCapacity = 7;

    private readonly Row[] rows = new Row[2 * variableCount];

    // A row that outgrows its place moves here, and keeps the index in its first slot.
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

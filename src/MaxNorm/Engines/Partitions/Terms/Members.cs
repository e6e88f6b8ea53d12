using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>Has generated code call the labeler's members, for a run of cells or for one term.</summary>
/// <param name="declaration">The generated code.</param>
/// <param name="labeler">The variable that holds the labeler.</param>
/// <param name="memory">The solve's memory.</param>
/// <param name="stop">Is looked at before each run.</param>
internal readonly unsafe struct Members(PartitionLabeler declaration, byte* labeler, PartitionMemory* memory, StopSignal stop)
{
    /// <summary>Bounds the calls between two looks at the token.</summary>
    public const int LongestRun = 256;

    public readonly int KeyBytes = declaration.KeyBytes;

    /// <summary>Asks the mask and the seeds about some cells.</summary>
    public void AskMarks(Strip strip)
    {
        memory->Marks.Clear(strip.Start, strip.Length);
        memory->Numbers.Clear(strip.Start, strip.Length);
        TileRun run = default;
        for (int cell = strip.Start; cell < strip.End; cell += run.Length)
        {
            run.FirstP = memory->Grid.CellAt(cell);
            run.Length = Math.Min(Math.Min(strip.End - cell, LongestRun), memory->Grid.Lattice.X.Length - run.FirstP.X);
            run.Marks = memory->Marks.From(cell);
            run.Labels = memory->Numbers.As<uint>().From(cell);
            Ask(TileRuns.MarkingSlot, run);
        }
    }

    /// <summary>Stores the keys of both costs of a run's terms. It stores nothing for a term that the mask takes out.</summary>
    [MethodImpl(Compile.Inline)]
    public void AskCosts(int plane, Cell p, Cell q, int length, UncheckedSpan<byte> ifSame, UncheckedSpan<byte> ifDifferent)
    {
        var run = new TileRun
        {
            FirstP = p,
            FirstQ = q,
            Length = length,
            Marks = memory->Marks.From(p.Index),
            Delta = q.Index - p.Index,
            KeysIfSame = ifSame,
            KeysIfDifferent = ifDifferent,
        };
        Ask(memory->Grid.Lattice.FirstSlot + plane, run);
    }

    /// <summary>The keys of both costs of a term within the grid. They are zero if the mask takes it out.</summary>
    [MethodImpl(Compile.Hot)]
    public (ulong Same, ulong Differ) KeysOf(uint id)
    {
        ref readonly TermGrid grid = ref memory->Grid;
        ulong same = 0, differ = 0;
        UncheckedSpan<byte> ifSame = new(&same, sizeof(ulong)), ifDifferent = new(&differ, sizeof(ulong));
        int plane = grid.PlaneOf(id);
        Cell p = grid.CellAt(grid.FirstCell(id));
        AskCosts(plane, p, grid.Step(p, plane, sign: 1), length: 1, ifSame, ifDifferent);
        return (KeyAt(ifSame, 0), KeyAt(ifDifferent, 0));
    }

    /// <summary>The key of the cost of breaking a term.</summary>
    [MethodImpl(Compile.Inline)]
    public ulong PriorityOf(uint id)
    {
        (ulong same, ulong differ) = KeysOf(id);
        return Math.Max(same, differ);
    }

    /// <summary>Whether one term is taken before another. It asks the members only if their grades are the same.</summary>
    public bool Precedes(uint id, uint other)
    {
        int grade = memory->GradeOf(id) % Grades.Repels, otherGrade = memory->GradeOf(other) % Grades.Repels;
        if (grade != otherGrade) return grade > otherGrade;

        ulong priority = PriorityOf(id), otherPriority = PriorityOf(other);
        return priority != otherPriority ? priority > otherPriority : id < other;
    }

    /// <summary>One of the keys that <see cref="AskCosts"/> has stored.</summary>
    [MethodImpl(Compile.Inline)]
    public ulong KeyAt(UncheckedSpan<byte> keys, nint index) =>
        KeyBytes == 4 ? keys.As<uint>()[index]
        : KeyBytes == 1 ? keys[index]
        : KeyBytes == 2 ? keys.As<ushort>()[index]
        : keys.As<ulong>()[index];

    [MethodImpl(Compile.Inline)]
    private void Ask(int slot, in TileRun run)
    {
        stop.ThrowIfSet();
        declaration.Ask(ref *labeler, slot, new ReadOnlySpan<TileRun>(in run));
    }
}

using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Partitions;

/// <summary>
/// Settles at once all the merges that a part is bound to refuse, so that a part with very many neighbours is not scanned for
/// each. An attracting term can merge nothing if an earlier repelling term runs between the same two parts: by its turn they are
/// one part, or rivals. The survey takes such a term's grade away. It also puts the part's rivals in the
/// <see cref="RivalCache"/>, for the terms that will lead to those only after further merges.
/// </summary>
/// <param name="memory">The solve's memory.</param>
/// <param name="members">The labeler's members.</param>
/// <param name="current">The attracting term whose turn it is.</param>
/// <param name="stop">Ends the work early.</param>
internal readonly unsafe struct RivalSurvey(PartitionMemory* memory, Members members, uint current, StopSignal stop)
{
    private const long None = -1;

    private readonly Directions directions = new(&memory->Grid, memory->AttractingPlanes | memory->RepellingPlanes);

    /// <summary>For each neighbouring part, the id of the earliest repelling term that leads to it.</summary>
    private readonly UncheckedSpan<long> earliest = memory->Sorter.Spare.As<long>();

    private enum Pass
    {
        Clearing,
        FindingEarliest,
        Retiring,
    }

    public void Run(int part)
    {
        Walk(part, Pass.Clearing);
        Walk(part, Pass.FindingEarliest);
        Walk(part, Pass.Retiring);
    }

    /// <summary>Visits every term with a grade that leaves a part.</summary>
    private void Walk(int part, Pass pass)
    {
        for (int left = memory->Rings.Sizes[part], cell = part; left > 0; left--, cell = memory->Rings.Next[cell])
        {
            stop.ThrowIfSet();
            memory->ScannedCells++;
            for (int direction = 0; direction < directions.Count; direction++)
            {
                int neighbour = directions.Neighbour(cell, direction);
                if (neighbour < 0 || memory->Parts[neighbour] == part) continue;

                uint id = directions.Term(cell, direction);
                if (memory->GradeOf(id) != 0) Visit(id, part, memory->Parts[neighbour], pass);
            }
        }
    }

    private void Visit(uint id, int part, int otherPart, Pass pass)
    {
        ref long first = ref earliest[otherPart];
        bool repels = memory->GradeOf(id) > Grades.Repels;
        switch (pass)
        {
            case Pass.Clearing:
                first = None;
                break;
            case Pass.FindingEarliest when repels && (first == None || members.Precedes(id, (uint)first)):
                first = id;
                break;
            case Pass.Retiring when !repels && first != None && members.Precedes((uint)first, id):
                memory->GradeOf(id) = 0;
                break;
            case Pass.Retiring when id == first && members.Precedes(id, current):
                memory->Rivals.Add(part, otherPart);
                break;
        }
    }
}

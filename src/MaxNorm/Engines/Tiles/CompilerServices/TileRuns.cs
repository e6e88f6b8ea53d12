using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the runs of a tile for which one thing is asked, to go through once.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct TileRuns
{
    /// <summary>The <see cref="Slot"/> that asks for the mask and the seeds.</summary>
    public const int MarkingSlot = -1;

    private readonly ref RunWalk walk;
    private readonly ref TileProgress progress;

    internal TileRuns(ref RunWalk walk, ref TileProgress progress)
    {
        this.walk = ref walk;
        this.progress = ref progress;
    }

    /// <summary>Which of each cell's terms is asked for: zero for the unary term, then the offsets in term order.</summary>
    public int Slot => walk.Slot;

    /// <summary>The run that has been reached.</summary>
    public TileRun Current
    {
        [MethodImpl(Compile.Inline)]
        get => walk.Run;
    }

    /// <summary>Lets <c>foreach</c> go through the runs.</summary>
    /// <returns>Itself.</returns>
    public TileRuns GetEnumerator() => this;

    /// <summary>Reports progress, heeds cancellation, and goes on to the next run.</summary>
    /// <returns>False after the last.</returns>
    [MethodImpl(Compile.Inline)]
    public bool MoveNext() => walk.Next(ref progress);
}

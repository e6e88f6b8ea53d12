using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm;

/// <summary>
/// The native memory and the threads for solving grids of one size, made by a labeler's <c>CreateWorkspace</c>. It serves one
/// solve at a time, called on any thread. Only a solve after an edit uses what the previous solve left in it.
/// </summary>
public sealed unsafe class GridWorkspace : IDisposable
{
    // The bits of state.
    private const int InUse = 1;
    private const int Disposed = 2;

    private readonly long allowance;
    private NativeBlock block;
    private int state;
    private long attempts;

    // The solve whose results are in the memory. Entering moves it to successOnEntry, and only success sets it again.
    // So after a failure, which may leave the memory half written, there is none.
    private SolveIdentity lastSuccess;
    private SolveIdentity successOnEntry;

    /// <summary>Allocates a workspace.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that a solve may use.</param>
    /// <param name="bytes">What its own labeler needs.</param>
    /// <param name="allowance">
    /// That labeler's <see cref="LabelerShape.Allowance"/>. If another labeler needs more bytes but has no larger an allowance,
    /// the workspace grows for it, since version 1.0.0 would have served it.
    /// </param>
    /// <param name="use">How its memory will be used.</param>
    internal GridWorkspace(GridSize size, int threads, long bytes, long allowance, BlockUse use)
    {
        (Size, Threads, this.allowance) = (size, threads, allowance);
        Helpers = threads > 1 ? new HelperThreads() : null;
        block = new NativeBlock(bytes, use);
    }

    /// <summary>Frees the memory of a workspace that was never disposed.</summary>
    ~GridWorkspace() => MarkDisposed();

    /// <summary>The size of the grids that it solves.</summary>
    public GridSize Size { get; }

    internal int Threads { get; }

    internal HelperThreads? Helpers { get; }

    /// <summary>Tile sizes other than the usual ones. It is null except in tests.</summary>
    internal Tiling? Tiling { get; init; }

    /// <summary>The cells that the last partition scanned for repelling terms, by which tests bound its time.</summary>
    internal long ScannedCells { get; set; }

    /// <summary>Frees the memory: at once, or when the solve that is using it ends.</summary>
    public void Dispose()
    {
        MarkDisposed();
        GC.SuppressFinalize(this);
    }

    /// <summary>
    /// Numbers a solve. Call it before checking any argument: a solve that is refused loses its edit, so the next one must see
    /// the gap in the numbers and start afresh.
    /// </summary>
    internal long CountAttempt() => Interlocked.Increment(ref attempts);

    /// <summary>Whether the solve just before this one was by the same labeler type, and succeeded.</summary>
    internal bool Follows(SolveIdentity solve) =>
        successOnEntry.Attempt == solve.Attempt - 1
        && successOnEntry.Declaration == solve.Declaration
        && successOnEntry.Subclass == solve.Subclass;

    internal void Remember(SolveIdentity success) => lastSuccess = success;

    /// <summary>Takes the memory for one solve, which must call <see cref="Exit"/> unless this throws.</summary>
    internal byte* Enter(long bytes, long guestAllowance)
    {
        CheckFits(bytes, guestAllowance);
        int before = Interlocked.CompareExchange(ref state, InUse, 0);
        ObjectDisposedException.ThrowIf((before & Disposed) != 0, this);
        if (before != 0) throw AlreadyInUse();
        (successOnEntry, lastSuccess) = (lastSuccess, default);
        try
        {
            return Reserve(bytes, guestAllowance);
        }
        catch
        {
            Exit();
            throw;
        }
    }

    /// <summary>Makes room for a solve that has entered. The memory may move, and then loses what it held.</summary>
    internal byte* Reserve(long bytes, long guestAllowance)
    {
        CheckFits(bytes, guestAllowance);
        if (bytes <= block.Bytes) return block.Start;

        NativeBlock smaller = block;
        block = new NativeBlock(bytes, BlockUse.None);
        smaller.Free();
        return block.Start;
    }

    /// <summary>Gives the memory back, and frees it if the workspace was disposed during the solve.</summary>
    internal void Exit()
    {
        if (Interlocked.And(ref state, ~InUse) == (InUse | Disposed)) block.Free();
    }

    internal static ArgumentException TooSmall(long bytes, long needed, string name) =>
        new($"The memory was sized for another labeler: it has {bytes} bytes, and this one needs {needed}.", name);

    private static InvalidOperationException AlreadyInUse() =>
        new("The workspace is in use by another solve. Give each concurrent or nested solve its own.");

    private void CheckFits(long bytes, long guestAllowance)
    {
        if (bytes > block.Bytes && guestAllowance > allowance) throw TooSmall(block.Bytes, bytes, "workspace");
    }

    private void MarkDisposed()
    {
        if (Interlocked.Or(ref state, Disposed) == 0) block.Free();
    }
}

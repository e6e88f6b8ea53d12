using MaxNorm.Common;
using MaxNorm.CompilerServices;
using MaxNorm.Engines.Tiles;

namespace MaxNorm;

/// <summary>
/// The native memory and the threads for solving grids of one size, made by a labeler's <c>CreateWorkspace</c>. It serves one
/// solve at a time, called on any thread. Only a solve that is told what has changed builds on the one before.
/// </summary>
public sealed unsafe class GridWorkspace : IDisposable
{
    private const int InUse = 1;
    private const int Disposed = 2;

    private readonly long allowance;
    private NativeBlock block;
    private int state;
    private long attempts;

    // A solve that enters moves the last success to the second field, so that no failure can leave it standing.
    private SolveIdentity lastSuccess;
    private SolveIdentity inherited;

    /// <summary>Allocates a workspace.</summary>
    /// <param name="size">The grid's size.</param>
    /// <param name="threads">The most threads that a solve may use.</param>
    /// <param name="bytes">What its own labeler needs.</param>
    /// <param name="allowance">It grows for another labeler whose <see cref="LabelerShape.Allowance"/> is no larger.</param>
    /// <param name="use">How its memory will be used.</param>
    internal GridWorkspace(GridSize size, int threads, long bytes, long allowance, BlockUse use)
    {
        (Size, Threads, this.allowance) = (size, threads, allowance);
        Helpers = threads > 1 ? new HelperThreads() : null;
        block = new NativeBlock(bytes, use);
    }

    /// <summary>Frees the memory of a workspace that was never disposed.</summary>
    ~GridWorkspace() => Retire();

    /// <summary>The size of the grids that it solves.</summary>
    public GridSize Size { get; }

    internal int Threads { get; }

    internal HelperThreads? Helpers { get; }

    /// <summary>Null, except in tests.</summary>
    internal Tiling? Tiling { get; init; }

    /// <summary>Frees the memory: at once, or when the solve that is using it ends.</summary>
    public void Dispose()
    {
        Retire();
        GC.SuppressFinalize(this);
    }

    /// <summary>Numbers a solve before anything can go wrong with it, so that no failure is followed by a solve that trusts the memory.</summary>
    internal long CountAttempt() => Interlocked.Increment(ref attempts);

    /// <summary>Whether the solve just before this one was by the same labeler type, and succeeded.</summary>
    internal bool Follows(SolveIdentity solve) =>
        inherited.Attempt == solve.Attempt - 1 && inherited.Declaration == solve.Declaration && inherited.Subclass == solve.Subclass;

    internal void Remember(SolveIdentity success) => lastSuccess = success;

    /// <summary>Takes the memory for one solve, which must call <see cref="Exit"/> unless this throws.</summary>
    internal byte* Enter(long bytes, long guestAllowance)
    {
        if (bytes > block.Bytes && guestAllowance > allowance) throw TooSmall(block.Bytes, bytes, "workspace");
        int before = Interlocked.CompareExchange(ref state, InUse, 0);
        ObjectDisposedException.ThrowIf((before & Disposed) != 0, this);
        if (before != 0) throw new InvalidOperationException("The workspace is in use by another solve. Give each concurrent or nested solve its own.");
        (inherited, lastSuccess) = (lastSuccess, default);
        if (bytes > block.Bytes) Grow(bytes);
        return block.Start;
    }

    internal void Exit()
    {
        if (Interlocked.And(ref state, ~InUse) == (InUse | Disposed)) block.Free();
    }

    internal static ArgumentException TooSmall(long bytes, long needed, string name) =>
        new($"The memory was sized for another labeler: it has {bytes} bytes, and this one needs {needed}.", name);

    private void Grow(long bytes)
    {
        try
        {
            NativeBlock smaller = block;
            block = new NativeBlock(bytes, BlockUse.None);
            smaller.Free();
        }
        catch
        {
            Exit();
            throw;
        }
    }

    private void Retire()
    {
        if (Interlocked.Or(ref state, Disposed) == 0) block.Free();
    }
}

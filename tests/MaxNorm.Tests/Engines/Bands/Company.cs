using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>Makes sure that a helper takes part in a solve: the caller waits in its first sweep until one has come.</summary>
internal sealed class Company
{
    // A sample takes fewer cells in a row.
    private const int CellsOfASweep = 12;

    private readonly int caller = Environment.CurrentManagedThreadId;
    private volatile bool hasCome;
    private int lastCell;
    private int cellsInARow;

    public bool HasCome => hasCome;

    public bool IsCaller => Environment.CurrentManagedThreadId == caller;

    /// <summary>The same costs, with an action before each call of the pairwise member on another thread.</summary>
    public GridCosts<T> Join<T>(GridCosts<T> costs, Action? onWorker = null) => costs with
    {
        Pair = (p, q, a, b) =>
        {
            if (IsCaller)
            {
                AwaitIfSweeping(p.Index);
            }
            else
            {
                hasCome = true;
                onWorker?.Invoke();
            }

            return costs.Pair(p, q, a, b);
        },
    };

    private void AwaitIfSweeping(int cell)
    {
        cellsInARow = cell - lastCell is 0 or 1 ? cellsInARow + (cell - lastCell) : 0;
        lastCell = cell;
        if (cellsInARow < CellsOfASweep || hasCome) return;
        Assert.True(SpinWait.SpinUntil(() => hasCome, TimeSpan.FromMinutes(1)), "No other thread came.");
    }
}

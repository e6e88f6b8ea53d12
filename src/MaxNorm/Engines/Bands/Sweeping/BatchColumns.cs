using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// A batch of terms, with a row for each term and a column for each of its values, so that a vector holds the same value of
/// several terms. A sweep writes the costs and one id for each row. <see cref="LevelFinder{T, TLane}"/> then turns each cost
/// into a key, and gives it an id of its own.
/// </summary>
/// <typeparam name="TLane"><c>long</c> for 64-bit costs, and otherwise <c>int</c>.</typeparam>
[method: MethodImpl(Compile.Inline)]
internal readonly struct BatchColumns<TLane>(UncheckedSpan<TLane> lanes)
    where TLane : unmanaged
{
    /// <summary>Four columns of costs come first, then four of ids.</summary>
    public const int FirstIdColumn = 4;

    private const int Rows = WorkspaceLayout.BatchRows;

    /// <summary>The batch from a later row on.</summary>
    [MethodImpl(Compile.Inline)]
    public BatchColumns<TLane> From(nint row) => new(lanes.From(row));

    /// <summary>The column of a table's entry, or of one of the two costs of a choice.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<TLane> Costs(nint entry) => lanes.From(entry * Rows);

    /// <summary>The low 32 bits of the ids that go with a column of costs.</summary>
    [MethodImpl(Compile.Inline)]
    public UncheckedSpan<TLane> Ids(nint entry) => lanes.From((FirstIdColumn + entry) * Rows);

    /// <summary>Copies what a sweep wrote in one row to another.</summary>
    [MethodImpl(Compile.Inline)]
    public void CopyRow(nint from, nint to)
    {
        for (nint column = 0; column <= FirstIdColumn; column++) lanes[(column * Rows) + to] = lanes[(column * Rows) + from];
    }
}

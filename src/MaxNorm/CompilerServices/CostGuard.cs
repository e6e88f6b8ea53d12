using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: refuses a cost that is NaN, since it cannot be ordered. With many labels it also refuses a term that
/// repels, which is one that costs less broken than kept.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CostGuard
{
    /// <summary>Checks a unary table.</summary>
    /// <typeparam name="T">A floating-point type.</typeparam>
    /// <param name="table">The table.</param>
    /// <param name="member">The member that gave it.</param>
    /// <param name="p">Its cell.</param>
    /// <returns>The table.</returns>
    [MethodImpl(Compile.Inline)]
    public static UnaryTable<T> Check<T>(UnaryTable<T> table, string member, Cell p)
        where T : struct
    {
        if (IsNaN(table.IfFalse) || IsNaN(table.IfTrue)) ThrowNaN(member, p, !IsNaN(table.IfFalse));
        return table;
    }

    /// <summary>Checks a pairwise table.</summary>
    /// <typeparam name="T">A floating-point type.</typeparam>
    /// <param name="table">The table.</param>
    /// <param name="member">The member that gave it.</param>
    /// <param name="p">Its first cell.</param>
    /// <param name="q">Its second cell.</param>
    /// <returns>The table.</returns>
    [MethodImpl(Compile.Inline)]
    public static PairTable<T> Check<T>(PairTable<T> table, string member, Cell p, Cell q)
        where T : struct
    {
        if (IsNaN(table.C00) || IsNaN(table.C11) || IsNaN(table.C01) || IsNaN(table.C10))
        {
            // Entries 00 and 11 are named first, since a term from a cell to itself has no others.
            ThrowNaN(member, p, q, IsNaN(table.C00) ? 0 : IsNaN(table.C11) ? 3 : IsNaN(table.C01) ? 1 : 2);
        }

        return table;
    }

    /// <summary>Checks the unary term of a labeler with many labels.</summary>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="preference">The term.</param>
    /// <param name="member">The member that gave it.</param>
    /// <param name="p">Its cell.</param>
    /// <returns>The term.</returns>
    [MethodImpl(Compile.Inline)]
    public static Preference<TLabel, T> CheckAttracts<TLabel, T>(Preference<TLabel, T> preference, string member, Cell p)
        where T : unmanaged
    {
        if (!Attracts(default, preference.Cost)) Refuse(member, p, null, default, preference.Cost);
        return preference;
    }

    /// <summary>Checks a pairwise table of a labeler with many labels.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="table">A symmetric table.</param>
    /// <param name="member">The member that gave it.</param>
    /// <param name="p">Its first cell.</param>
    /// <param name="q">Its second cell.</param>
    /// <returns>The table.</returns>
    [MethodImpl(Compile.Inline)]
    public static PairTable<T> CheckAttracts<T>(PairTable<T> table, string member, Cell p, Cell q)
        where T : unmanaged
    {
        if (!Attracts(table.C00, table.C01)) Refuse(member, p, q, table.C00, table.C01);
        return table;
    }

    /// <summary>Checks a pairwise table of a partition.</summary>
    /// <typeparam name="T">A floating-point type.</typeparam>
    /// <param name="table">A symmetric table.</param>
    /// <param name="member">The member that gave it.</param>
    /// <param name="p">Its first cell.</param>
    /// <param name="q">Its second cell.</param>
    /// <returns>The table.</returns>
    [MethodImpl(Compile.Inline)]
    public static PairTable<T> CheckSymmetric<T>(PairTable<T> table, string member, Cell p, Cell q)
        where T : struct
    {
        if (IsNaN(table.C00) || IsNaN(table.C01)) Refuse(member, p, q, table.C00, table.C01);
        return table;
    }

    [MethodImpl(Compile.Inline)]
    private static bool Attracts<T>(T kept, T broken)
        where T : unmanaged => !IsNaN(kept) && !IsNaN(broken) && CostKey.Of(kept) <= CostKey.Of(broken);

    [MethodImpl(Compile.Inline)]
    private static bool IsNaN<T>(T cost)
        where T : struct =>
        typeof(T) == typeof(float)
            ? float.IsNaN(Unsafe.BitCast<T, float>(cost))
            : typeof(T) == typeof(double) && double.IsNaN(Unsafe.BitCast<T, double>(cost));

    [DoesNotReturn]
    private static void Refuse<T>(string member, Cell p, Cell? q, T kept, T broken)
        where T : struct => throw Refusal(member, p, q, kept, broken);

    private static Exception Refusal<T>(string member, Cell p, Cell? q, T kept, T broken)
        where T : struct
    {
        string cells = q is { } other ? $"{Describe(p)} and {Describe(other)}" : Describe(p);
        if (IsNaN(kept) || IsNaN(broken)) return NaNError(member, cells);

        string costs = FormattableString.Invariant($"the term costs {kept} kept and {broken} broken");
        string advice = q is null ? "" : " With Partition = true, which makes as many regions as it takes, a term may repel.";
        return new InvalidOperationException(
            $"{member} repels at {cells}: {costs}. With many labels, breaking a term must cost no less than keeping it.{advice}");
    }

    [DoesNotReturn]
    private static void ThrowNaN(string member, Cell p, bool label) => throw NaNError(member, Describe(p, label));

    [DoesNotReturn]
    private static void ThrowNaN(string member, Cell p, Cell q, int entry) =>
        throw NaNError(member, $"{Describe(p, entry >= 2)} and {Describe(q, entry % 2 == 1)}");

    private static NotFiniteNumberException NaNError(string member, string cells) =>
        new($"{member} gave NaN for {cells}.", double.NaN);

    private static string Describe(Cell cell, bool label) => $"{Describe(cell)} labeled {(label ? "true" : "false")}";

    private static string Describe(Cell cell) => $"cell {cell.Index} at ({cell.X}, {cell.Y}, {cell.Z})";
}

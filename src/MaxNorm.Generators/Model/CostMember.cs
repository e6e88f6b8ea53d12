namespace MaxNorm.Generators.Model;

/// <summary>A member of the labeler that generated code calls.</summary>
/// <param name="Name">Its name, escaped if it is a keyword.</param>
/// <param name="IsStatic">Whether it is called on the type.</param>
/// <param name="PassesIn">For each parameter, whether it is <c>in</c> or <c>ref readonly</c>.</param>
/// <param name="Accessor">Its signature, if a call by name would reach another overload.</param>
internal sealed record Member(string Name, bool IsStatic, EquatableArray<bool> PassesIn, Accessor? Accessor);

/// <summary>The rest of a method's signature.</summary>
/// <param name="ReturnType">As code writes it anywhere, with any <c>ref</c>.</param>
/// <param name="Cells">How many of its parameters are cells. The others are labels.</param>
internal sealed record Accessor(string ReturnType, int Cells);

/// <summary>A member that gives a term's table.</summary>
/// <param name="Member">How to call it.</param>
/// <param name="Form">How it gives its entries.</param>
/// <param name="Constants">The entries of a constant table, none of them NaN; empty for any other form.</param>
internal sealed record CostMember(Member Member, CostForm Form, EquatableArray<CostConstant> Constants)
{
    /// <summary>For a pairwise member, whether its cost can depend only on whether the two labels differ.</summary>
    public bool IsSymmetric => Form == CostForm.Differ || (Form == CostForm.Constant && new ConstantLevels(Constants).IsSymmetric);
}

internal enum CostForm
{
    /// <summary>One entry a call: <c>(p, label)</c> or <c>(p, q, a, b)</c>.</summary>
    Entry,

    /// <summary>A <c>UnaryTable</c> or a <c>PairTable</c>.</summary>
    Table,

    /// <summary><c>(p, q, differ)</c>.</summary>
    Differ,

    /// <summary>A <c>ReadOnlySpan</c> of constants.</summary>
    Constant,

    /// <summary>A <c>Preference</c> for one of many labels.</summary>
    Preference,
}

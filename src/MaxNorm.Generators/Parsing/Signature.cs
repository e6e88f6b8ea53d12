using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Parsing;

/// <summary>The form that a marked member fits.</summary>
/// <param name="Form">How it gives its entries; a seed or a mask gives one at a time.</param>
/// <param name="ValueType">The type of an entry, which need not be a supported one.</param>
/// <param name="Label">The label type of a seed or a preference for many labels, which need not be a supported one either.</param>
internal sealed record Signature(CostForm Form, ITypeSymbol ValueType, ITypeSymbol? Label = null)
{
    /// <summary>The signature of the marked member, or null if it fits no form of its role.</summary>
    public static Signature? Of(Mark mark) => mark.Member switch
    {
        IMethodSymbol { MethodKind: MethodKind.Ordinary, IsGenericMethod: false, IsVararg: false } method => OfMethod(method, mark.Role),
        IPropertySymbol { IsStatic: true, GetMethod: not null, ExplicitInterfaceImplementations.IsEmpty: true } property
            when mark.IsCost && property.Type.ArgumentOf("System", "ReadOnlySpan`1") is { } entry => new(CostForm.Constant, entry),
        _ => null,
    };

    /// <summary>The forms of a role, for a message.</summary>
    public static string Forms(Role role) => role switch
    {
        Role.Unary => "'T M(Cell p, bool label)', 'UnaryTable<T> M(Cell p)', 'static ReadOnlySpan<T> M => [ifFalse, ifTrue]' "
            + "or, for many labels, 'Preference<L, T> M(Cell p)'",
        Role.Pairwise => "'T M(Cell p, Cell q, bool a, bool b)', 'T M(Cell p, Cell q, bool differ)', "
            + "'PairTable<T> M(Cell p, Cell q)' or 'static ReadOnlySpan<T> M => [c00, c01, c10, c11]'",
        Role.Seed => "'bool? M(Cell p)' or, for many labels, 'L? M(Cell p)'",
        _ => "'bool M(Cell p)'",
    };

    private static Signature? OfMethod(IMethodSymbol method, Role role)
    {
        var parameters = method.Parameters;
        int cells = parameters.TakeWhile(parameter => parameter.Type.IsCell()).Count();
        if (method.ReturnsVoid
            || parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out)
            || !parameters.Skip(cells).All(parameter => parameter.Type.IsBool()))
        {
            return null;
        }

        var returned = method.ReturnType;
        var unaryEntry = returned.ArgumentOf(KnownTypes.Library, "UnaryTable`1");
        var pairEntry = returned.ArgumentOf(KnownTypes.Library, "PairTable`1");
        var preferred = returned.ArgumentOf(KnownTypes.Library, "Preference`2");
        var seeded = returned.ArgumentOf("System", "Nullable`1");
        bool returnsEntry = unaryEntry is null && pairEntry is null && preferred is null;
        return (role, cells, Labels: parameters.Length - cells) switch
        {
            (Role.Unary, 1, 0) when unaryEntry is not null => new(CostForm.Table, unaryEntry),
            (Role.Unary, 1, 0) when preferred is not null => new(CostForm.Preference, ((INamedTypeSymbol)returned).TypeArguments[1], preferred),
            (Role.Unary, 1, 1) when returnsEntry => new(CostForm.Entry, returned),
            (Role.Pairwise, 2, 0) when pairEntry is not null => new(CostForm.Table, pairEntry),
            (Role.Pairwise, 2, 1) when returnsEntry => new(CostForm.Differ, returned),
            (Role.Pairwise, 2, 2) when returnsEntry => new(CostForm.Entry, returned),
            (Role.Seed, 1, 0) when seeded is not null => new(CostForm.Entry, returned, seeded.IsBool() ? null : seeded),
            (Role.Mask, 1, 0) when returned.IsBool() => new(CostForm.Entry, returned),
            _ => null,
        };
    }
}

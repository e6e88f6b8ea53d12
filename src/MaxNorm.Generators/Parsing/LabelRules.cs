using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Parsing;

/// <summary>Finds a labeler's label type, and holds one with many labels to the problems that stay easy.</summary>
internal static class LabelRules
{
    /// <summary>The type of the labels if they are many, or null.</summary>
    public static LabelType? Parse(INamedTypeSymbol host, IEnumerable<Mark> marks, MemberParser members, Reporter reporter)
    {
        var signed = marks.Select(mark => (Mark: mark, Signature: Signature.Of(mark))).Where(entry => entry.Signature is not null).ToList();
        if (signed.FirstOrDefault(entry => entry.Signature!.Label is not null) is not { Signature.Label: { } label } first)
            return null;

        if (!IsSupported(label))
        {
            reporter.Report(Rules.UnsupportedLabelType, first.Mark.Member.NameLocation(), first.Mark.Member.Name, label);
            return null;
        }

        foreach (var (mark, signature) in signed.GroupBy(entry => (entry.Mark.Member, entry.Mark.Role)).Select(group => group.First()))
        {
            var location = mark.Member.NameLocation();
            if (mark.Role == Role.Pairwise)
                CheckAttracts(members.ParseCost(mark), location, label, reporter);
            else if (mark.Role != Role.Mask && !SymbolEqualityComparer.Default.Equals(signature!.Label, label))
                reporter.Report(Rules.MixedLabelTypes, location, mark.Member.Name, signature.Label ?? (object)"bool", first.Mark.Member.Name, label);
        }

        return new LabelType(label.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat), WidestAccess(label, host));
    }

    private static bool IsSupported(ITypeSymbol type) =>
        ((type as INamedTypeSymbol)?.EnumUnderlyingType ?? type).AsCostType() is { Bytes: <= 4, Kind: not NumberKind.Floating };

    private static void CheckAttracts(CostMember? cost, Location location, ITypeSymbol label, Reporter reporter)
    {
        if (cost is null || cost.Form == CostForm.Differ || (cost.Form == CostForm.Constant && cost.Constants.Count != 4))
            return;

        string name = cost.Member.Name.TrimStart('@');
        if (cost.Form != CostForm.Constant || !new ConstantLevels(cost.Constants).IsSymmetric)
            reporter.Report(Rules.NotSymmetric, location, name, label);
        else if (cost.Constants[1].CompareTo(cost.Constants[0]) < 0)
            reporter.Report(Rules.TableRepels, location, name, cost.Constants[0], cost.Constants[1], label);
    }

    // A method may not be seen from more places than its parameters' types.
    private static string WidestAccess(ITypeSymbol label, INamedTypeSymbol host)
    {
        var hosts = host.SelfAndOuterTypes().ToList();
        bool staysInAssembly = hosts.Any(type => type.DeclaredAccessibility is Accessibility.Internal or Accessibility.Private or Accessibility.ProtectedAndInternal);
        bool StaysWithin(INamedTypeSymbol hidden) => hosts.Any(type => type.DeclaredAccessibility == Accessibility.Private
            ? type.ContainingType.SelfAndOuterTypes().Contains(hidden.ContainingType, SymbolEqualityComparer.Default)
            : type.DeclaredAccessibility == hidden.DeclaredAccessibility && SymbolEqualityComparer.Default.Equals(type.ContainingType, hidden.ContainingType));

        string widest = "public";
        foreach (var type in ((INamedTypeSymbol)label).SelfAndOuterTypes().Where(type => type.DeclaredAccessibility != Accessibility.Public))
        {
            bool isInternal = type.DeclaredAccessibility is Accessibility.Internal or Accessibility.ProtectedOrInternal;
            if (!isInternal && !StaysWithin(type))
                return "private";
            if (isInternal && !staysInAssembly)
                widest = "internal";
        }

        return widest;
    }
}

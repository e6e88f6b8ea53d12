using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MaxNorm.Generators.Parsing;

/// <summary>Finds the warnings that the user's declarations would cause in generated code, where the user cannot mend them.</summary>
internal static class SuppressedWarnings
{
    private const string HidesMember = "CS0108";
    private const string HidesVirtualMember = "CS0114";
    private const string LowerCaseTypeName = "CS8981";
    private static readonly string[] UsesObsolete = ["CS0612", "CS0618"];
    private static readonly string[] NotClsCompliant = ["CS3001", "CS3002"];

    public static bool CallsObsolete(IEnumerable<Mark> marks) => CalledAttributes(marks).Any(IsObsolete);

    public static EquatableArray<string> For(INamedTypeSymbol type, IReadOnlyList<Mark> marks, GeneratedMembers generated)
    {
        var ids = new SortedSet<string>(StringComparer.Ordinal);
        ids.UnionWith(generated.Hidden().Select(member =>
            member is IMethodSymbol && (member.IsVirtual || member.IsOverride) ? HidesVirtualMember : HidesMember));

        // The generator cannot see what it generates for a base type.
        if (type.BaseTypes().Any(KnownTypes.IsLabeler))
            ids.Add(HidesMember);

        var labels = marks.Select(mark => Signature.Of(mark)?.Label).OfType<INamedTypeSymbol>().SelectMany(Declarations.SelfAndOuterTypes);
        var named = CalledAttributes(marks).Concat(labels.SelectMany(label => label.GetAttributes())).ToList();
        if (named.Any(IsObsolete))
            ids.UnionWith(UsesObsolete);
        ids.UnionWith(named.Select(OwnDiagnosticId).OfType<string>().Where(SyntaxFacts.IsValidIdentifier));
        if (type.SelfAndOuterTypes().Any(current => IsLowerCase(current) || current.TypeParameters.Any(IsLowerCase)))
            ids.Add(LowerCaseTypeName);
        if (type.ContainingAssembly.GetAttributes().Any(attribute => attribute.AttributeClass.Is("System", "CLSCompliantAttribute")))
            ids.UnionWith(NotClsCompliant);
        return ids.ToEquatableArray();
    }

    public static IEnumerable<AttributeData> CalledAttributes(IEnumerable<Mark> marks) =>
        marks.SelectMany(mark => Called(mark.Member)).SelectMany(member => member.GetAttributes());

    // A call of an override counts as a call of the member that it overrides.
    private static IEnumerable<ISymbol> Called(ISymbol member)
    {
        if (member is IPropertySymbol { GetMethod: { } getter })
            yield return getter;
        for (var current = member; current is not null; current = GeneratedMembers.Overridden(current))
            yield return current;
    }

    private static bool IsObsolete(AttributeData attribute) => attribute.AttributeClass.Is("System", "ObsoleteAttribute");

    private static object? OwnDiagnosticId(AttributeData attribute)
    {
        if (IsObsolete(attribute))
            return attribute.NamedArguments.FirstOrDefault(argument => argument.Key == "DiagnosticId").Value.Value;

        return attribute.AttributeClass.Is("System.Diagnostics.CodeAnalysis", "ExperimentalAttribute")
            ? attribute.ConstructorArguments.FirstOrDefault().Value
            : null;
    }

    private static bool IsLowerCase(ISymbol symbol) => symbol.Name.All(letter => letter is >= 'a' and <= 'z');
}

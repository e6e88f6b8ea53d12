using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis.CSharp;

namespace MaxNorm.Generators.Parsing;

/// <summary>Finds what marked members require of trimming and Native AOT. The warning belongs at the user's call, where it can be answered.</summary>
internal static class Requirements
{
    private static readonly (string Attribute, string Warning)[] Known =
        [("RequiresUnreferencedCode", "IL2026"), ("RequiresDynamicCode", "IL3050"), ("RequiresAssemblyFiles", "IL3002")];

    public static IEnumerable<Requirement> Of(IReadOnlyList<Mark> marks)
    {
        // A type's attribute covers its static members, and not the types inside it.
        var attributes = SuppressedWarnings.CalledAttributes(marks)
            .Concat(marks.Where(mark => mark.Member.IsStatic).SelectMany(mark => mark.Member.ContainingType.GetAttributes()))
            .ToList();
        foreach (var (name, warning) in Known)
        {
            if (attributes.FirstOrDefault(attribute => attribute.AttributeClass.Is("System.Diagnostics.CodeAnalysis", name + "Attribute")) is { } found)
                yield return new Requirement(name, warning, SymbolDisplay.FormatLiteral(found.ConstructorArguments.FirstOrDefault().Value as string ?? "", quote: true));
        }
    }
}

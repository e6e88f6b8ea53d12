using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MaxNorm.Generators.Parsing;

/// <summary>The public methods that a labeler gets, and how the user's own members stand to them.</summary>
internal sealed class GeneratedMembers(INamedTypeSymbol type, bool hasFixedSize, LabelType? label)
{
    private static readonly string[] AllNames = ["Solve", "CreateWorkspace", "WorkspaceBytes", "ToProblem"];

    private enum Parameter
    {
        Other,
        Size,
        Workspace,
        Labels,
        Box,
        Progress,
        Cancellation,
    }

    private IEnumerable<string> Names => AllNames.Where(name => name != "ToProblem" || label is null);

    public static bool ArePresentIn(INamedTypeSymbol type) => AllNames.Any(name => type.GetMembers(name).Length > type.UserMembers(name).Count());

    /// <summary>The members of base types that a generated method hides.</summary>
    public IEnumerable<ISymbol> Hidden() =>
        Names.SelectMany(name => type.BaseTypes().SelectMany(ancestor => ancestor.UserMembers(name)))
            .Where(member => member.DeclaredAccessibility != Accessibility.Private || IsAround(member.ContainingType))
            .Where(Collides);

    /// <summary>The names whose later members or overloads are left out, so that the user's own code still means what it did.</summary>
    public IEnumerable<string> Omitted(Compilation compilation) =>
        OverloadsOmitted(compilation).Concat(OptionalNames.TakenFor(type, compilation));

    /// <summary>The names whose overloads for threads or for an edit would take calls from the user's own.</summary>
    private IEnumerable<string> OverloadsOmitted(Compilation compilation)
    {
        var number = compilation.GetSpecialType(SpecialType.System_Int32);
        bool IsLikeNumber(ITypeSymbol other) =>
            other is ITypeParameterSymbol || compilation.ClassifyCommonConversion(number, other).Exists || compilation.HasImplicitConversion(other, number);

        // A size, or a "new(...)" that stands for one, converts to more types than its own, but to no number.
        bool Rivals(IMethodSymbol method) => method.Name == "Solve"
            ? method.Parameters.Select(Classify).ToArray() is [Parameter.Workspace, Parameter.Labels, Parameter.Box, ..]
            : method.Parameters is [{ IsParams: true }]
                || (method.Parameters is [var first, var second, ..] && first.Type.AsCostType() is null && (second.IsParams || IsLikeNumber(second.Type))
                    && method.Parameters.Skip(2).All(rest => rest.IsOptional || rest.IsParams));

        return Names.Where(name => name != "ToProblem" && type.BaseTypes().Prepend(type).SelectMany(owner => owner.UserMembers(name))
            .OfType<IMethodSymbol>()
            .Any(method => !WasGenerated(method) && compilation.IsSymbolAccessibleWithin(method, type) && Rivals(method)));
    }

    /// <summary>Reports whatever the compiler would reject beside the generated methods.</summary>
    public void CheckClashes(Location typeName, Reporter reporter)
    {
        foreach (string name in Names)
        {
            var clashes = type.UserMembers(name).Where(Collides)
                .Concat(type.TypeParameters.Where(parameter => parameter.Name == name))
                .Select(symbol => symbol.NameLocation())
                .Concat(PositionalParameters(name))
                .Concat(type.Name == name ? [typeName] : []);
            foreach (var location in clashes.Distinct())
                reporter.Report(Rules.MemberClash, location, name, name);
        }

        // An abstract member must be overridden, and a generated method can only hide it.
        var hidden = Hidden().ToList();
        var overridden = hidden.Concat(Names.SelectMany(type.UserMembers)).Select(Overridden);
        foreach (var member in hidden.Where(member => member.IsAbstract).Except(overridden, SymbolEqualityComparer.Default))
            reporter.Report(Rules.MemberClash, typeName, $"{member!.ContainingType.Name}.{member.Name}", member.Name);
    }

    public static ISymbol? Overridden(ISymbol member) => member switch
    {
        IMethodSymbol method => method.OverriddenMethod,
        IPropertySymbol property => property.OverriddenProperty,
        _ => null,
    };

    // A base labeler from another assembly has its generated members among its own.
    public static bool WasGenerated(IMethodSymbol method) =>
        method.DeclaringSyntaxReferences.IsEmpty && method.ContainingType.IsLabeler()
        && method.HasAttribute("System.Diagnostics.CodeAnalysis", "ExcludeFromCodeCoverageAttribute");

    private bool IsAround(INamedTypeSymbol other) => type.SelfAndOuterTypes().Contains(other.OriginalDefinition, SymbolEqualityComparer.Default);

    // A record's parameter needs a property of its name, even when it inherits one.
    private IEnumerable<Location> PositionalParameters(string name) =>
        type.UserParts().OfType<RecordDeclarationSyntax>()
            .SelectMany(record => record.ParameterList?.Parameters ?? default)
            .Where(parameter => parameter.Identifier.ValueText == name)
            .Select(parameter => parameter.Identifier.GetLocation());

    private bool Collides(ISymbol namesake)
    {
        if (namesake is not IMethodSymbol method)
            return true;

        return !method.IsGenericMethod && (method.Name, method.Parameters.Select(Classify).ToArray()) switch
        {
            ("Solve", [Parameter.Size or Parameter.Workspace, Parameter.Labels, Parameter.Cancellation]) => true,
            ("Solve", [Parameter.Size or Parameter.Workspace, Parameter.Labels, Parameter.Progress, Parameter.Cancellation]) => true,
            ("Solve", [Parameter.Labels, Parameter.Cancellation]) => hasFixedSize,
            (not "Solve", [Parameter.Size]) => true,
            _ => false,
        };
    }

    private Parameter Classify(IParameterSymbol parameter) => parameter.Type switch
    {
        var type when type.Is(KnownTypes.Library, "GridBox") => Parameter.Box,
        _ when parameter.RefKind != RefKind.None => Parameter.Other,
        var type when type.Is(KnownTypes.Library, "GridSize") => Parameter.Size,
        var type when type.Is(KnownTypes.Library, "GridWorkspace") => Parameter.Workspace,
        var type when type.ArgumentOf("System", "Span`1")?.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat) == (label?.FullName ?? "bool") => Parameter.Labels,
        var type when type.ArgumentOf("System", "IProgress`1")?.SpecialType == SpecialType.System_Double => Parameter.Progress,
        var type when type.Is("System.Threading", "CancellationToken") => Parameter.Cancellation,
        _ => Parameter.Other,
    };
}

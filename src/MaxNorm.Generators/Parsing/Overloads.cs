using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MaxNorm.Generators.Parsing;

/// <summary>Asks the compiler what a call of a marked method would reach, so that no rule of overload resolution is restated here.</summary>
internal static class Overloads
{
    /// <summary>Whether a plain call, with the method's own parameter types, would fail or reach another.</summary>
    public static bool Hide(IMethodSymbol marked, Compilation compilation)
    {
        if ((marked.ContainingType.GetMembers(marked.Name).Length == 1 && !marked.IsOverride) || marked.NameLocation() is not { SourceTree: { } tree } location)
            return false;

        string type = marked.ContainingType.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        string call = $"{(marked.IsStatic ? type : $"default({type})")}.{Identifiers.Escape(marked.Name)}({string.Join(", ", marked.Parameters.Select(Argument))})";
        var reached = compilation.GetSemanticModel(tree)
            .GetSpeculativeSymbolInfo(location.SourceSpan.Start, SyntaxFactory.ParseExpression(call), SpeculativeBindingOption.BindAsExpression).Symbol;
        for (var method = marked; method is not null; method = method.OverriddenMethod)
        {
            if (SymbolEqualityComparer.Default.Equals(method.OriginalDefinition, reached?.OriginalDefinition))
                return false;
        }

        return true;
    }

    private static string Argument(IParameterSymbol parameter)
    {
        string type = parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        return parameter.RefKind == RefKind.None ? $"default({type})" : $"in (new {type}[1])[0]";
    }
}

using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using CSharpExtensions = Microsoft.CodeAnalysis.CSharp.CSharpExtensions;

namespace MaxNorm.Generators.Interception;

/// <summary>Roslyn's methods for interceptors. Our Roslyn reference is older than they are, hence the reflection.</summary>
internal static class InterceptorApi
{
    private static readonly Query? GetLocation = Bind("GetInterceptableLocation");
    private static readonly Query? GetInterceptor = Bind("GetInterceptorMethod");

    private delegate object? Query(SemanticModel model, InvocationExpressionSyntax call, CancellationToken cancellation);

    public static bool IsAvailable => GetLocation is not null && GetInterceptor is not null;

    /// <summary>Whether the source already has an interceptor for the call. Other generators' output is not seen.</summary>
    public static bool IsIntercepted(SemanticModel model, InvocationExpressionSyntax call, CancellationToken cancellation) =>
        GetInterceptor!(model, call, cancellation) is not null;

    /// <summary>The arguments of the <c>[InterceptsLocation]</c> for a call, or null if it cannot be intercepted.</summary>
    public static (int Version, string Data)? Locate(
        SemanticModel model, InvocationExpressionSyntax call, CancellationToken cancellation)
    {
        if (GetLocation!(model, call, cancellation) is not { } location) return null;

        Type type = GetLocation.Method.ReturnType;
        return ((int)type.GetProperty("Version").GetValue(location), (string)type.GetProperty("Data").GetValue(location));
    }

    private static Query? Bind(string name)
    {
        Type[] parameters = [typeof(SemanticModel), typeof(InvocationExpressionSyntax), typeof(CancellationToken)];
        MethodInfo? method = typeof(CSharpExtensions).GetMethod(name, parameters);
        return (Query?)method?.CreateDelegate(typeof(Query));
    }
}

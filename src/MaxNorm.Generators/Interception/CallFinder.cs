using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Interception;

/// <summary>Picks the calls that have a twin and can safely be intercepted, from the code that some members reach.</summary>
internal static class CallFinder
{
    public static IEnumerable<InterceptedCall> Find(
        IEnumerable<ISymbol> members, Compilation compilation, CancellationToken cancellation)
    {
        var calls = new List<InterceptedCall>();
        foreach (Body body in new ReachedCode(compilation, cancellation).From(members))
        {
            List<InterceptedCall> found = [.. CallsIn(body, cancellation)];
            if (found.Count > 0 && !body.Operations.Any(IsUnresolved) && !HasCopy(body.Model.SyntaxTree, compilation))
                calls.AddRange(found);
        }

        // The operations of a query expression can hold one call twice.
        return calls.GroupBy(call => call.Data, (_, same) => same.First());
    }

    private static IEnumerable<InterceptedCall> CallsIn(Body body, CancellationToken cancellation)
    {
        foreach (IOperation operation in body.Operations)
        {
            if (operation is IInvocationOperation { IsImplicit: false, Syntax: InvocationExpressionSyntax syntax } call
                && Twin.Of(call.TargetMethod, body.Model.Compilation) is { } twin
                && !InterceptorApi.IsIntercepted(body.Model, syntax, cancellation)
                && InterceptorApi.Locate(body.Model, syntax, cancellation) is var (version, data))
            {
                int line = syntax.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
                string place = FormattableString.Invariant($"{body.Owner.ContainingType.Name}.{body.Owner.Name}, line {line}");
                yield return new InterceptedCall(twin, version, data, place);
            }
        }
    }

    // Generated code is missing from what a generator sees. A body that uses some may call other overloads in the end,
    // and an interceptor with the wrong signature is an error.
    private static bool IsUnresolved(IOperation operation) =>
        operation is IInvalidOperation
            or { Type.TypeKind: TypeKind.Error }
            or IFieldReferenceOperation { Field: { IsConst: true, HasConstantValue: false } };

    // The compiler finds a call's file by its checksum, and reports an error if two files have it.
    private static bool HasCopy(SyntaxTree file, Compilation compilation) =>
        compilation.SyntaxTrees.Any(other =>
            other != file && other.Length == file.Length && other.GetText().ContentEquals(file.GetText()));
}

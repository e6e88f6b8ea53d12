using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace MaxNorm.Generators.Interception;

/// <summary>The operations of a method or an initializer, with its lambdas and local functions but no expression tree.</summary>
internal sealed record Body(ISymbol Owner, SemanticModel Model, List<IOperation> Operations);

/// <summary>Follows calls through a compilation's source, to find the code that some members may run.</summary>
internal sealed class ReachedCode(Compilation compilation, CancellationToken cancellation)
{
    private readonly HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default);
    private readonly Queue<ISymbol> waiting = new();
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];
    private readonly Overrides overrides = new(compilation);

    /// <summary>Each reached body once, in an order that depends only on the source.</summary>
    public IEnumerable<Body> From(IEnumerable<ISymbol> members)
    {
        foreach (ISymbol member in members)
            Reach(member is IPropertySymbol property ? property.GetMethod : member);

        while (waiting.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (Body body in BodiesOf(waiting.Dequeue()))
            {
                body.Operations.ForEach(Follow);
                yield return body;
            }
        }
    }

    private void Follow(IOperation operation)
    {
        Reach(operation switch
        {
            IInvocationOperation call => call.TargetMethod,
            IMethodReferenceOperation reference => reference.Method,
            IPropertyReferenceOperation reference => reference.Property.GetMethod,
            IObjectCreationOperation creation => creation.Constructor,
            IUnaryOperation unary => unary.OperatorMethod,
            IBinaryOperation binary => binary.OperatorMethod,
            ICompoundAssignmentOperation assignment => assignment.OperatorMethod,
            IIncrementOrDecrementOperation step => step.OperatorMethod,
            IConversionOperation conversion => conversion.OperatorMethod,
            _ => null,
        });

        if (operation is IAssignmentOperation { Target: IPropertyReferenceOperation target }) Reach(target.Property.SetMethod);

        // The initializer of a field or property runs once, outside the solver's loops. It counts only if it gives a delegate.
        if (operation is IMemberReferenceOperation { Type.TypeKind: TypeKind.Delegate } holder) Reach(holder.Member);
    }

    /// <summary>Queues a method for its body, or a field or property for its initializer.</summary>
    private void Reach(ISymbol? symbol)
    {
        // A local function is part of the body that declares it.
        if (symbol is null or IMethodSymbol { MethodKind: MethodKind.LocalFunction }) return;

        symbol = symbol.OriginalDefinition;
        if (!SymbolEqualityComparer.Default.Equals(symbol.ContainingAssembly, compilation.Assembly) || !seen.Add(symbol)) return;

        waiting.Enqueue(symbol);
        if (symbol is not IMethodSymbol method) return;

        Reach(method.PartialImplementationPart);
        foreach (IMethodSymbol other in overrides.Of(method))
            Reach(other);

        // A constructor runs its type's initializers.
        if (method.MethodKind != MethodKind.Constructor) return;
        foreach (ISymbol member in method.ContainingType.GetMembers())
        {
            if (member is (IFieldSymbol or IPropertySymbol) and { IsStatic: false }) Reach(member);
        }
    }

    private IEnumerable<Body> BodiesOf(ISymbol symbol)
    {
        foreach (SyntaxReference reference in symbol.DeclaringSyntaxReferences)
        {
            SyntaxNode declaration = reference.GetSyntax(cancellation);
            SyntaxNode? code = declaration switch
            {
                VariableDeclaratorSyntax field => field.Initializer,
                PropertyDeclarationSyntax property => property.Initializer,
                BaseMethodDeclarationSyntax or AccessorDeclarationSyntax or ArrowExpressionClauseSyntax => declaration,

                // A primary constructor, for the arguments that it gives its base class.
                TypeDeclarationSyntax => declaration,
                _ => null,
            };
            if (code is null) continue;

            if (!models.TryGetValue(code.SyntaxTree, out SemanticModel? model))
                models[code.SyntaxTree] = model = compilation.GetSemanticModel(code.SyntaxTree);
            if (model.GetOperation(code, cancellation) is { } root) yield return new Body(symbol, model, Flatten(root));
        }
    }

    // Without recursion, since an expression can be nested deeper than the stack allows.
    private static List<IOperation> Flatten(IOperation root)
    {
        List<IOperation> operations = [root];
        for (int next = 0; next < operations.Count; next++)
            operations.AddRange(operations[next].ChildOperations.Where(child => !IsExpressionTree(child)));
        return operations;
    }

    // Whoever reads an expression tree, such as a database's query provider, must find the original method in it.
    private static bool IsExpressionTree(IOperation operation) =>
        operation is IAnonymousFunctionOperation && operation.Parent?.Type?.TypeKind != TypeKind.Delegate;
}

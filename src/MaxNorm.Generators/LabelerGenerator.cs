using System.Text;
using MaxNorm.Generators.Emit;
using MaxNorm.Generators.Interception;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.Generators;

/// <summary>Emits a solver for each well-formed <c>[GridLabeler]</c> type. The analyzer says what is wrong with the others.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class LabelerGenerator : IIncrementalGenerator
{
    /// <summary>The name under which the driver tracks the step that yields the models.</summary>
    public const string ModelStep = "LabelerModels";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<LabelerModel> models = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                "MaxNorm.GridLabelerAttribute",
                static (node, _) => node is TypeDeclarationSyntax,
                static (target, cancellation) => target.TargetSymbol is INamedTypeSymbol type
                    ? LabelerParser.Parse(type, target.SemanticModel.Compilation, report: null, cancellation)
                    : null)
            .Where(static model => model is not null)
            .Select(static (model, _) => model!)
            .WithTrackingName(ModelStep);

        context.RegisterSourceOutput(models, static (output, model) =>
            output.AddSource(HintName.Of(model.Host), SourceText.From(LabelerEmitter.Emit(model), Encoding.UTF8)));

        InterceptorPipeline.Register(context, models);
    }
}

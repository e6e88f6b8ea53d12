using System.Collections.Immutable;
using System.Text;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.Generators.Interception;

/// <summary>
/// Emits one file of interceptors for all labelers, since two may share a helper and a call can be intercepted only once.
/// An interceptor names its call by a checksum of the whole source file, so this file changes far more often than a solver's.
/// </summary>
internal static class InterceptorPipeline
{
    public const string FileName = "Interceptors.MaxNorm.g.cs";

    public static void Register(IncrementalGeneratorInitializationContext context, IncrementalValuesProvider<LabelerModel> models)
    {
        IncrementalValueProvider<bool?> choice = context.AnalyzerConfigOptionsProvider
            .Select(static (options, _) => InterceptionSettings.Choice(options.GlobalOptions));

        // A helper can be in any file, so the search depends on the whole compilation. It yields plain values, which are cached.
        IncrementalValuesProvider<EquatableArray<InterceptedCall>> files = models
            .Select(static (model, _) => model.Host.MetadataName)
            .Collect()
            .Combine(context.CompilationProvider.Combine(choice))
            .SelectMany(static (input, cancellation) => Files(input.Left, input.Right.Left, input.Right.Right, cancellation));

        context.RegisterSourceOutput(files, static (output, calls) =>
            output.AddSource(FileName, SourceText.From(InterceptorEmitter.Emit(calls), Encoding.UTF8)));
    }

    /// <summary>The calls of the one file, or no file if there is nothing to intercept.</summary>
    private static ImmutableArray<EquatableArray<InterceptedCall>> Files(
        ImmutableArray<string> labelers, Compilation compilation, bool? choice, CancellationToken cancellation)
    {
        if (labelers.IsEmpty || !InterceptorApi.IsAvailable || !InterceptionSettings.Allow(compilation, choice))
            return ImmutableArray<EquatableArray<InterceptedCall>>.Empty;

        IEnumerable<ISymbol> members = labelers
            .Select(compilation.Assembly.GetTypeByMetadataName)
            .OfType<INamedTypeSymbol>()
            .SelectMany(Mark.In)
            .Select(mark => mark.Member);
        EquatableArray<InterceptedCall> calls = CallFinder.Find(members, compilation, cancellation).ToEquatableArray();
        return calls.Count == 0 ? ImmutableArray<EquatableArray<InterceptedCall>>.Empty : ImmutableArray.Create(calls);
    }
}

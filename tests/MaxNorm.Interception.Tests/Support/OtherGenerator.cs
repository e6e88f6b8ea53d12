using Microsoft.CodeAnalysis;

namespace MaxNorm.Interception.Tests;

/// <summary>Someone else's generator, whose output ours cannot see.</summary>
internal sealed class OtherGenerator(Func<Compilation, string> write) : IIncrementalGenerator
{
    public static ISourceGenerator Writing(Func<Compilation, string> write) => new OtherGenerator(write).AsSourceGenerator();

    public void Initialize(IncrementalGeneratorInitializationContext context) =>
        context.RegisterSourceOutput(context.CompilationProvider, (output, input) => output.AddSource("Other.cs", write(input)));
}

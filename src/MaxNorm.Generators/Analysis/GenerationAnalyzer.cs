using System.Collections.Concurrent;
using System.Collections.Immutable;
using MaxNorm.Generators.Diagnostics;
using MaxNorm.Generators.Emit;
using MaxNorm.Generators.Model;
using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace MaxNorm.Generators.Analysis;

/// <summary>
/// Finds labelers that look well formed and yet got no solver, or one that lacks a member: an analyzer sees the output of other
/// generators, and the generator does not. It reports only at the end of a compilation, since an editor may run generators late.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GenerationAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.NotGenerated, Rules.MemberNotSeen);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        var labelers = new ConcurrentQueue<INamedTypeSymbol>();
        context.RegisterSymbolAction(
            visit =>
            {
                if (visit.Symbol is INamedTypeSymbol type && type.IsLabeler())
                    labelers.Enqueue(type);
            },
            SymbolKind.NamedType);
        context.RegisterCompilationEndAction(end =>
        {
            foreach (var type in labelers)
                Check(type, end);
        });
    }

    private static void Check(INamedTypeSymbol type, CompilationAnalysisContext context)
    {
        context.CancellationToken.ThrowIfCancellationRequested();
        var solver = type.DeclaringSyntaxReferences.Select(part => part.SyntaxTree).Except(type.UserParts().Select(part => part.SyntaxTree)).FirstOrDefault();

        // If there is a solver, the generator saw the file that has the labeler's attribute.
        var home = type.GetAttributes().First(KnownTypes.IsGridLabeler).ApplicationSyntaxReference?.SyntaxTree;
        var elsewhere = Mark.In(type).Where(mark => FileOf(mark) != home).ToLookup(FileOf);
        if ((solver is not null && elsewhere.Count == 0)
            || LabelerParser.Parse(type, context.Compilation, report: null, context.CancellationToken) is not { } model)
            return;

        if (solver is null)
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NotGenerated, type.NameLocation(), type.Name));
        }
        else if (!IsSolverOf(model, solver.GetText(context.CancellationToken)))
        {
            // Generated files come after the user's, so the last of these is one.
            foreach (var mark in elsewhere[context.Compilation.SyntaxTrees.Last(elsewhere.Contains)])
                context.ReportDiagnostic(Diagnostic.Create(Rules.MemberNotSeen, mark.Attribute.GetLocation(), mark.Role, mark.Member.Name, type.Name));
        }
    }

    private static SyntaxTree? FileOf(Mark mark) => mark.Attribute.ApplicationSyntaxReference?.SyntaxTree;

    // A solver's heading lists the members and offsets that it was made for. The rest may differ harmlessly with what else the type has.
    private static bool IsSolverOf(LabelerModel model, SourceText solver) =>
        Heading(solver).SequenceEqual(Heading(SourceText.From(LabelerEmitter.Emit(model))));

    private static IEnumerable<string> Heading(SourceText file) =>
        file.Lines.Select(line => line.ToString()).TakeWhile(line => line.StartsWith("//", StringComparison.Ordinal));
}

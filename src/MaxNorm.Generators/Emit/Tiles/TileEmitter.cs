using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Tiles;

/// <summary>Hands a symmetric labeler to the tile engine, which calls back with runs of cells from any thread.</summary>
internal static class TileEmitter
{
    private const string Runs = $"{Core}::TileRuns";

    public static void Emit(EmitContext context)
    {
        string types = $"<{context.Cost}, {context.Label}>";
        string ByBandsIf(string test, string grid) => LineIf(
            context.Plan.FallsBackOnBands,
            $"if ({test}) return SolveByBands({context.LabelerArgument}, {grid}, labels, progress, cancellation);");

        context.Code.Paragraph($$"""
            public static {{Core}}::TileLabeler Tiles => {{context.TypeName("Answers")}}.Instance;

            public static {{context.Result}} Solve({{context.LabelerParameter}}, {{Size}} size, {{context.SolveParameters("")}})
            {
                {{ByBandsIf("!Tiles.Suits(size)", "size")}}
                return Tiles.SolveOnce{{types}}({{HostAddressEmitter.OwnAddress(context)}}, size, labels, progress, cancellation);
            }

            public static {{context.Result}} Solve({{context.LabelerParameter}}, {{Workspace}} workspace, {{context.SolveParameters($"{Box}? changed, ")}})
            {
                {{ByBandsIf("workspace is null || !Tiles.Suits(workspace.Size)", "workspace!")}}
                {{HostAddressEmitter.DeclareLoan(context, isShared: $"{Core}::TileLabeler.HasThreads(workspace)")}}
                return Tiles.Solve{{types}}({{HostAddressEmitter.Address(context)}}, workspace, labels, changed, progress, cancellation);
            }

            public static void AnswerWindow({{context.LabelerParameter}}, {{Window}} window) =>
                {{Core}}::BlockLabeler.Answer(Tiles, {{HostAddressEmitter.OwnAddress(context)}}, window);
            """);
        EmitAnswers(context);
        RunEmitter.Emit(context, Runs);
    }

    private static void EmitAnswers(EmitContext context)
    {
        CodeWriter code = context.Code;
        LabelerModel model = context.Model;
        string name = context.TypeName("Answers");
        HostAddressEmitter.EmitDelegates(context);
        code.Paragraph("/// <summary>Sends the runs of a tile to the loop that asks the right member.</summary>");
        string arguments = $"Shape, hasManyLabels: {Literal(model.Label is not null)}, {context.WrapValue}, {context.OffsetList}";
        using (code.Block($"private sealed class {name}() : {Core}::TileLabeler({arguments})"))
        {
            code.Paragraph($"public static readonly {name} Instance = new();");
            code.Paragraph(LineIf(context.Plan.FallsBackOnBands, "protected override bool HasBands => true;"));
            code.Paragraph(LineIf(model.HasEvenTies, "protected override bool HasEvenTies => true;"));
            code.Paragraph(LineIf(
                model.Host.CanHaveSubclasses,
                $"protected override {Sys}::Type SubclassOf(ref byte address) => ((object){HostAddressEmitter.Labeler(context)}).GetType();"));
            code.Gap();
            RunEmitter.EmitAnswer(context, $"{Runs} runs", slot: "runs.Slot");
        }
    }
}

using MaxNorm.Generators.Emit.Tiles;
using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Partitions;

/// <summary>Hands a labeler to the partition engine, which calls back with runs of cells as the tile engine does.</summary>
internal static class PartitionEmitter
{
    private const string Runs = $"{Sys}::ReadOnlySpan<{Core}::TileRun>";

    public static void Emit(EmitContext context)
    {
        string labeler = context.LabelerParameter, rest = context.SolveParameters("");
        string ownAddress = HostAddressEmitter.OwnAddress(context), address = HostAddressEmitter.Address(context);
        context.Code.Paragraph($$"""
            public static {{Core}}::PartitionLabeler Partitions => {{context.TypeName("Answers")}}.Instance;

            public static {{context.Result}} Solve({{labeler}}, {{Size}} size, {{rest}}) =>
                Partitions.SolveOnce<{{context.Cost}}>({{ownAddress}}, size, labels, progress, cancellation);

            public static {{context.Result}} Solve({{labeler}}, {{Workspace}} workspace, {{rest}})
            {
                {{HostAddressEmitter.DeclareLoan(context, isShared: $"{Core}::TileLabeler.HasThreads(workspace)")}}
                return Partitions.Solve<{{context.Cost}}>({{address}}, workspace, labels, progress, cancellation);
            }
            """);
        EmitAnswers(context);
        RunEmitter.Emit(context, Runs);
    }

    private static void EmitAnswers(EmitContext context)
    {
        CodeWriter code = context.Code;
        LabelerModel model = context.Model;
        string name = context.TypeName("Answers");
        string seed = model.Seed is null ? "null" : $"\"{context.DisplayName(model.Seed)}\"";
        string arguments = $"Shape, {context.WrapValue}, {context.OffsetList}, seedMember: {seed}";
        HostAddressEmitter.EmitDelegates(context);
        code.Paragraph("/// <summary>Sends runs of cells to the loop that asks the right member.</summary>");
        using (code.Block($"private sealed class {name}() : {Core}::PartitionLabeler({arguments})"))
        {
            code.Paragraph($"public static readonly {name} Instance = new();");
            code.Gap();
            RunEmitter.EmitAnswer(context, $"int slot, {Runs} runs", slot: "slot");
        }
    }
}

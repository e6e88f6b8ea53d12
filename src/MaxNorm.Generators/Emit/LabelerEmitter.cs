using MaxNorm.Generators.Emit.Bands;
using MaxNorm.Generators.Emit.Partitions;
using MaxNorm.Generators.Emit.Tiles;
using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>Puts a labeler's file together: the heading, the reopened types, the public members and the engine.</summary>
internal static class LabelerEmitter
{
    public static string Emit(LabelerModel model)
    {
        var context = new EmitContext(model);
        CodeWriter code = context.Code;
        HostType host = model.Host;

        HeadingEmitter.Emit(context);
        code.Paragraph("#nullable enable");
        List<string> suppressed = [.. host.SuppressedWarnings.Concat(host.CallsObsolete ? ["CS0612"] : []).Distinct()];
        code.Write(LineIf(suppressed.Count > 0, $"#pragma warning disable {string.Join(", ", suppressed)} // The labeler's own declarations cause these."));
        if (host.Namespace is not null) code.Paragraph($"namespace {host.Namespace};");
        code.Paragraph(Directives(host));

        code.Gap();
        EmitType(context, depth: 0);
        return AvoidClashes(code.ToString(), host);
    }

    private static void EmitType(EmitContext context, int depth)
    {
        EquatableArray<TypeHeader> nesting = context.Model.Host.Nesting;
        TypeHeader type = nesting[depth];
        string parameters = type.TypeParameters.Count == 0 ? "" : $"<{string.Join(", ", type.TypeParameters)}>";
        using (context.Code.Block($"partial {type.Keyword} {type.Name}{parameters}"))
        {
            if (depth + 1 < nesting.Count)
            {
                EmitType(context, depth + 1);
                return;
            }

            SurfaceEmitter.Emit(context);
            EmitEngine(context);
        }
    }

    private static void EmitEngine(EmitContext context)
    {
        CodeWriter code = context.Code;
        HostType host = context.Model.Host;
        code.Paragraph(Uncovered);
        code.Write(LineIf(host.CallsObsolete, $"[{Sys}::Obsolete] // Lets it call obsolete members."));
        foreach (Requirement need in host.Requirements)
        {
            code.Write($"""[{Lint}::UnconditionalSuppressMessage("Trimming", "{need.Warning}", Justification = "The public methods pass it on.")]""");
        }

        using (code.Block($"private static class {host.EngineName}"))
        {
            EmitConstants(context);
            TableEmitter.Emit(context);
            AccessorEmitter.Emit(context);
            if (context.Model.IsPartition) PartitionEmitter.Emit(context);
            if (context.Plan.UsesTiles) TileEmitter.Emit(context);
            if (context.Plan.UsesBands) BandEmitter.Emit(context);
            if (!host.Omitted.Contains("Inspect")) InspectEmitter.Emit(context);
            if (context.Model.Label is not null) return;

            ProblemEmitter.Emit(context);
            StepEmitter.Emit(context);
            if (context.Plan.UsesBands) TopologyEmitter.Emit(context);
            if (context.Plan.Searches) ImplicationEmitter.Emit(context);
        }
    }

    private static void EmitConstants(EmitContext context)
    {
        LabelerModel model = context.Model;
        EnginePlan plan = context.Plan;
        string wrap = string.Join(" | ", model.Wrap.Names.Select(axis => $"{Api}::Axes.{axis}"));
        context.Code.Paragraph($"""
            // A cell's terms have slots: zero for the unary term, then one for each offset.
            private const int Offsets = {model.Pairs.Count};
            {LineIf(context.Wraps, $"private const {Api}::Axes Wrap = {wrap};")}
            private const {Jit}::MethodImplOptions Inline = {Jit}::MethodImplOptions.AggressiveInlining;

            {LineIf(plan.UsesBands, "// Hot loops skip tiered compilation, so that a program's first solve runs optimised code.")}
            {LineIf(plan.UsesBands, $"private const {Jit}::MethodImplOptions Optimize = {Jit}::MethodImplOptions.AggressiveOptimization | {Jit}::MethodImplOptions.NoInlining;")}

            public static {Core}::LabelerShape Shape => new(
                costBytes: {model.CostType.Bytes}, Offsets, hasUnary: {Literal(model.Unary is not null)}, levelsPerCell: {plan.LevelsPerCell}, rowsPerCell: {plan.RowsPerCell},
                addsTables: {Literal(plan.AddsTables)}, searches: {Literal(plan.Searches)}, is3D: {Literal(model.Is3D)});
            """);
    }
}

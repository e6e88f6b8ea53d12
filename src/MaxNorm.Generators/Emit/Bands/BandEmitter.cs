using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Bands;

/// <summary>The band engine's outermost loop: for general tables, and for symmetric ones with no memory for tiles.</summary>
internal static class BandEmitter
{
    public static void Emit(EmitContext context)
    {
        EmitConstants(context);

        // A symmetric labeler leaves threads to its tiles.
        bool marks = context.Model.HasMarks, shares = !context.Plan.UsesTiles;
        if (shares || context.Plan.FallsBackOnBands) EmitEntrances(context, shares ? "Solve" : "SolveByBands");

        string shared = $"members, {HostAddressEmitter.Address(context)}";
        string measure = $"Measure({context.LabelerArgument}, in topology, solve.Cells.States, new(memory.Size, cancellation))";
        if (shares) measure = $"solve.WantsThreads\n            ? solve.ShareMeasure({shared})\n            : {measure}";
        string parameters = $"{context.LabelerParameter}, scoped {Core}::SolveMemory memory, {context.SolveParameters("")}";
        string search = context.Plan.Searches ? "new(solve.Cells, topology)" : "default";
        string solve = $"{Core}::GridSolve<{context.Cost}>";
        context.Code.Paragraph($$"""
            {{Hot}}
            public static {{context.Result}} Solve({{parameters}})
            {
                {{context.Topology}} topology = new(memory.Size);
                {{solve}} solve = new(Shape, memory, topology.Steps[1..(Offsets + 1)], progress, cancellation);
                {{context.Graph}} graph = new(solve.Cells, topology, search: {{search}});
                {{LineIf(shares, $"{context.TypeName("Members")} members = new(topology, solve.Cells.States);")}}
                {{LineIf(marks, $"Mark({context.LabelerArgument}, topology.Size, ref graph, cancellation);")}}

                // Each sweep finds the levels of one band of costs, which the graph then takes from dearest to cheapest.
                while (solve.NextSweep(ref graph, out {{Core}}::TermBatch<{{context.Cost}}> terms))
                {
                    {{LineIf(shares, "if (solve.WantsThreads)")}}
                    {{LineIf(shares, "{")}}
                        {{LineIf(shares, HostAddressEmitter.DeclareLoan(context, isShared: "true"))}}
                        {{LineIf(shares, $"solve.ShareSweep({shared});")}}
                    {{LineIf(shares, "}")}}

                    while (solve.NextRun(ref terms, out {{Core}}::SweepRun run))
                    {
                        terms = Sweep({{context.LabelerArgument}}, in topology, solve.Cells.States, run, terms);
                    }
                }

                if (!solve.Settle(ref graph))
                {
                    {{LineIf(shares, HostAddressEmitter.DeclareLoan(context, isShared: "solve.WantsThreads"))}}
                    solve.SetBottleneck({{measure}});
                }

                return solve.Finish(topology, labels);
            }
            """);

        if (marks) EmitMark(context);
        SweepEmitter.Emit(context);
        MeasureEmitter.Emit(context);
        if (shares) EmitMembers(context);
    }

    private static void EmitConstants(EmitContext context) => context.Code.Paragraph($"""
        private const int SlotBits = {context.Plan.SlotBits};
        private const byte Label = {Core}::CellState.Label;
        {LineIf(context.Plan.Searches, $"private const byte Decided = {Core}::CellState.Decided;")}
        {LineIf(context.Plan.Searches, $"private const byte Flipped = {Core}::CellState.Flipped;")}
        {LineIf(context.Model.Mask is not null, $"private const byte Outside = {Core}::CellState.Outside;")}
        """);

    private static void EmitEntrances(EmitContext context, string name)
    {
        string rest = context.SolveParameters("");
        context.Code.Paragraph($$"""
            public static {{context.Result}} {{name}}({{context.LabelerParameter}}, {{Size}} size, {{rest}})
            {
                using {{Workspace}} workspace = Shape.CreateWorkspace(size, labels);
                return {{name}}({{context.LabelerArgument}}, workspace, labels, progress, cancellation);
            }

            public static {{context.Result}} {{name}}({{context.LabelerParameter}}, {{Workspace}} workspace, {{rest}})
            {
                using {{Core}}::SolveMemory memory = Shape.Enter(workspace, labels);
                return Solve({{context.LabelerArgument}}, memory, labels, progress, cancellation);
            }
            """);
    }

    private static void EmitMembers(EmitContext context)
    {
        string batch = $"{Core}::TermBatch<{context.Cost}>", labeler = HostAddressEmitter.DeclareLabeler(context);
        string loops = $"{Core}::IBandMembers<{context.Cost}>";
        string parameters = $"{context.Topology} topology, {Core}::UncheckedSpan<byte> states";
        HostAddressEmitter.EmitDelegates(context);
        context.Code.Paragraph($$"""
            /// <summary>Lets any thread of a workspace sweep or measure a piece of the grid.</summary>
            private readonly struct {{context.TypeName("Members")}}({{parameters}}) : {{loops}}
            {
                {{Inline}}
                {{batch}} {{loops}}.Sweep(ref byte address, scoped {{Core}}::SweepRun run, {{batch}} terms)
                {
                    {{labeler}}
                    return Sweep({{context.LabelerArgument}}, in topology, states, run, terms);
                }

                {{Core}}::DearestTerm<{{context.Cost}}> {{loops}}.Measure(ref byte address, {{Core}}::CellRuns runs)
                {
                    {{labeler}}
                    return Measure({{context.LabelerArgument}}, in topology, states, runs);
                }
            }
            """);
    }

    private static void EmitMark(EmitContext context)
    {
        CodeWriter code = context.Code;
        code.Paragraph(Hot);
        string parameters = $"{context.LabelerParameter}, {Size} size, ref {context.Graph} graph, {Token} cancellation";
        using (code.Block($"private static void Mark({parameters})"))
        using (CellLoops.OverGrid(code, "size", "cancellation"))
        using (CellLoops.OverRun(context))
        {
            if (context.Model.Mask is { } mask) code.Write($"if (!{context.Call(mask, "p")}) graph.Fix(p.Index, Outside);");
            if (context.Model.Seed is { } seed)
            {
                string test = context.Model.Mask is null ? "if" : "else if";
                code.Write($"{test} ({context.Call(seed, "p")} is bool label) graph.Fix(p.Index, label ? Label : 0);");
            }
        }
    }
}

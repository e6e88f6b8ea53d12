using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Bands;

/// <summary>The loop that calls the cost members and writes the terms of a run of cells to a batch.</summary>
internal static class SweepEmitter
{
    public static void Emit(EmitContext context)
    {
        CodeWriter code = context.Code;
        LabelerModel model = context.Model;
        bool readsStates = context.Plan.AddsTables || model.Mask is not null || TestsEachTerm(context);
        string batch = $"{Core}::TermBatch<{context.Cost}>";
        code.Paragraph($"""
            /// <summary>Writes the terms of a run of cells, in term order.</summary>
            {Hot}
            private static {batch} Sweep(
                {context.LabelerParameter},
                in {context.Topology} topology,
                {Core}::UncheckedSpan<byte> states,
                scoped {Core}::SweepRun run,
                {batch} terms)
            """);
        using (code.Block())
        {
            code.Write($"""
                {LineIf(model.Pairs.Count > 0, $"{Size} size = topology.Size;")}
                {LineIf(model.Pairs.Count > 0, $"ref readonly {context.TypeName("StepTable")} steps = ref topology.Steps;")}
                {LineIf(TestsEachTerm(context), "int settled = run.Settled;")}
                """);
            using (CellLoops.OverSweepRun(context))
            {
                code.Write($"""
                    {LineIf(readsStates, "int stateP = states[index];")}
                    {LineIf(model.Mask is not null, "if ((stateP & Outside) != 0) continue;")}
                    int id = {Level}.Id(index, SlotBits){(context.Plan.AddsTables ? " | (stateP << 2)" : "")};
                    """);
                if (model.Unary is { } unary) EmitUnary(context, unary);
                CellLoops.OverPairs(context, pair =>
                {
                    code.Write(LineIf(readsStates, "int stateQ = states[q.Index];"));
                    EmitPair(context, pair);
                });
            }

            code.Paragraph("return terms;");
        }
    }

    /// <summary>
    /// A run leaves out the cells whose terms are all settled, except on a periodic grid. With few offsets, the few settled
    /// terms that remain cost less to evaluate than a test of each would.
    /// </summary>
    private static bool TestsEachTerm(EmitContext context) =>
        context.Model.Pairs.Count > (context.Wraps ? 0 : CellLoops.MostUnrolled);

    private static void EmitUnary(EmitContext context, CostMember unary)
    {
        CodeWriter code = context.Code;
        code.Gap();
        using (code.If(TestsEachTerm(context) ? $"(stateP & settled & {Core}::CellState.Decided) == 0" : null))
        {
            if (unary.Form == CostForm.Constant && !context.Plan.AddsTables)
            {
                EmitConstantLevels(context, unary, "id");
                return;
            }

            code.Write($"{Api}::UnaryTable<{context.Cost}> unary = {TableEmitter.UnaryCall(context)};");
            code.Write(context.Plan.AddsTables
                ? "terms.Add(id, new(unary.IfFalse, unary.IfFalse, unary.IfTrue, unary.IfTrue));"
                : "terms.Add(id | 0b0011, unary.IfFalse, unary.IfTrue);");
        }
    }

    private static void EmitPair(EmitContext context, PairVisit pair)
    {
        CodeWriter code = context.Code;
        string id = $"id | ({pair.Slot} << 4)";
        string? isInside = context.Model.Mask is null ? null : "(stateQ & Outside) == 0";
        string? isOpen = TestsEachTerm(context) ? "(stateP & stateQ & settled) == 0" : null;
        using (code.If(isInside, isOpen))
        {
            if (context.Plan.AddsTables)
            {
                code.Write($"terms.Add({id} | stateQ, {TableEmitter.PairCall(context, pair.Cost)});");
            }
            else if (pair.Cost.Form == CostForm.Constant)
            {
                EmitConstantLevels(context, pair.Cost, id);
            }
            else
            {
                code.Write($"""
                    {Api}::PairTable<{context.Cost}> table = {TableEmitter.PairCall(context, pair.Cost)};
                    terms.Add({id} | {Sets}.Same, table.C00, table.C01);
                    """);
            }
        }
    }

    private static void EmitConstantLevels(EmitContext context, CostMember cost, string id)
    {
        var table = new ConstantLevels(cost.Constants);
        context.Code.Write(table.Levels.Count == 0
            ? $"// {cost.Member.Name} is flat: it has no level, and only counts towards the result's cost."
            : $"// The levels of {cost.Member.Name}, each against its cheapest cost. Bit 2a + b is the entry for labels a, b.");
        foreach (ConstantLevel level in table.Levels.DefaultIfEmpty(new ConstantLevel(table.Cheapest, 0)))
        {
            string entries = Convert.ToString(level.Entries, 2).PadLeft(4, '0');
            string inside = TableEmitter.Literal(level.Cost), outside = TableEmitter.Literal(table.Cheapest);
            context.Code.Write($"terms.Add({id} | 0b{entries}, {inside}, {outside});");
        }
    }
}

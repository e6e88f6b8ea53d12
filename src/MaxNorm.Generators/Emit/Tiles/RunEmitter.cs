using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Tiles;

/// <summary>
/// The loops that call a symmetric labeler's members along the runs of a tile. A run crosses no border, so they test for none.
/// They are left to tiered compilation, which inlines far larger members once it has seen them hot. One call covers a whole
/// tile, so even a first solve soon moves on to optimised code.
/// </summary>
internal static class RunEmitter
{
    /// <summary>Each loop's name, after the pattern of the slots that it serves.</summary>
    public static IEnumerable<(string Slots, string Loop)> Loops(EmitContext context)
    {
        LabelerModel model = context.Model;
        if (model.HasMarks) yield return ($"{Core}::TileRuns.MarkingSlot", "AskMarks");
        if (model.Unary is not null) yield return ("0", "AskUnary");
        foreach (CostMember cost in model.PairMembers)
        {
            List<int> slots = [.. Enumerable.Range(1, model.Pairs.Count).Where(slot => model.Pairs[slot - 1].Cost == cost)];
            yield return (slots.Count == model.Pairs.Count ? "> 0" : string.Join(" or ", slots), PairLoop(context, cost));
        }
    }

    public static void Emit(EmitContext context)
    {
        LabelerModel model = context.Model;
        string skip = LineIf(model.Mask is not null, "if (run.IsMasked(i)) continue;");
        if (model.HasMarks)
        {
            string mask = model.Mask is null ? CodeWriter.Omit : $"if (!{context.Call(model.Mask, "p")}) run.Mask(i);";
            string seed = model.Seed is null
                ? CodeWriter.Omit
                : $"{(model.Mask is null ? "" : "else ")}if ({context.Call(model.Seed, "p")} is {context.Label} label) run.Seed(i, label);";
            EmitLoop(context, "AskMarks", $"{Cell} p = run.P(i);\n{mask}\n{seed}");
        }

        if (model.Unary is not null)
        {
            string call = TableEmitter.UnaryCall(context);
            EmitLoop(context, "AskUnary", $"{skip}\n{Cell} p = run.P(i);\n" + (model.Label is null
                ? $"{Api}::UnaryTable<{context.Cost}> table = {call};\nrun.Set(i, table.IfFalse, table.IfTrue);"
                : $"run.Prefer(i, {call});"));
        }

        foreach (CostMember cost in model.PairMembers)
        {
            EmitLoop(context, PairLoop(context, cost), $"""
                {skip}
                {Cell} p = run.P(i), q = run.Q(i);
                {Api}::PairTable<{context.Cost}> table = {TableEmitter.PairCall(context, cost)};
                run.Set(i, same: table.C00, differ: table.C01);
                """);
        }
    }

    private static string PairLoop(EmitContext context, CostMember cost) => "AskPairs" + context.Suffix(cost);

    private static void EmitLoop(EmitContext context, string name, string body)
    {
        CodeWriter code = context.Code;
        code.Paragraph($"[{Jit}::MethodImpl({Jit}::MethodImplOptions.NoInlining)]");
        using (code.Block($"private static void {name}({context.LabelerParameter}, {Core}::TileRuns runs)"))
        using (code.Block($"foreach ({Core}::TileRun run in runs)"))
        {
            using (code.Block("for (int i = 0; i < run.Length; i++)")) code.Write(body);
        }
    }
}

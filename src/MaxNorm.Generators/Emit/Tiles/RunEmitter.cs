using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Tiles;

/// <summary>
/// The loops that call a symmetric labeler's members along runs of cells. A run crosses no border, so they test for none.
/// They are left to tiered compilation, which inlines far larger members once it has seen them hot. One call covers a whole
/// tile, so even a first solve soon moves on to optimised code.
/// </summary>
internal static class RunEmitter
{
    /// <summary>The method that the library calls, which sends the runs to the loop for their slot.</summary>
    /// <param name="context">The labeler.</param>
    /// <param name="parameters">Those after the labeler's address, with one named <c>runs</c>.</param>
    /// <param name="slot">An expression for the runs' slot.</param>
    public static void EmitAnswer(EmitContext context, string parameters, string slot)
    {
        CodeWriter code = context.Code;
        using (code.Block($"protected override void Answer(ref byte address, {parameters})"))
        {
            code.Write(HostAddressEmitter.DeclareLabeler(context));
            using (code.Block($"switch ({slot})"))
            {
                foreach (var (slots, loop) in Loops(context))
                    code.Write($"case {slots}:\n    {loop}({context.LabelerArgument}, runs);\n    break;");
            }
        }
    }

    /// <summary>Each loop's name, after the pattern of the slots that it serves.</summary>
    private static IEnumerable<(string Slots, string Loop)> Loops(EmitContext context)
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

    /// <summary>The loops, which take their runs as a value of a given type.</summary>
    public static void Emit(EmitContext context, string runsType)
    {
        LabelerModel model = context.Model;
        string skip = LineIf(model.Mask is not null, "if (run.IsMasked(i)) continue;");
        if (model.HasMarks)
        {
            string mask = model.Mask is null ? CodeWriter.Omit : $"if (!{context.Call(model.Mask, "p")}) run.Mask(i);";
            string seed = model.Seed is null
                ? CodeWriter.Omit
                : $"{(model.Mask is null ? "" : "else ")}if ({context.Call(model.Seed, "p")} is {context.Label} label) run.Seed(i, label);";
            EmitLoop(context, runsType, "AskMarks", $"{Cell} p = run.P(i);\n{mask}\n{seed}");
        }

        if (model.Unary is not null)
        {
            string call = TableEmitter.UnaryCall(context);
            EmitLoop(context, runsType, "AskUnary", $"{skip}\n{Cell} p = run.P(i);\n" + (model.Label is null
                ? $"{Api}::UnaryTable<{context.Cost}> table = {call};\nrun.Set(i, table.IfFalse, table.IfTrue);"
                : $"run.Prefer(i, {call});"));
        }

        foreach (CostMember cost in model.PairMembers)
        {
            EmitLoop(context, runsType, PairLoop(context, cost), $"""
                {skip}
                {Cell} p = run.P(i), q = run.Q(i);
                {Api}::PairTable<{context.Cost}> table = {TableEmitter.PairCall(context, cost)};
                run.Set(i, same: table.C00, differ: table.C01);
                """);
        }
    }

    private static string PairLoop(EmitContext context, CostMember cost) => "AskPairs" + context.Suffix(cost);

    private static void EmitLoop(EmitContext context, string runsType, string name, string body)
    {
        CodeWriter code = context.Code;
        code.Paragraph($"[{Jit}::MethodImpl({Jit}::MethodImplOptions.NoInlining)]");
        using (code.Block($"private static void {name}({context.LabelerParameter}, {runsType} runs)"))
        using (code.Block($"foreach ({Core}::TileRun run in runs)"))
        {
            using (code.Block("for (int i = 0; i < run.Length; i++)")) code.Write(body);
        }
    }
}

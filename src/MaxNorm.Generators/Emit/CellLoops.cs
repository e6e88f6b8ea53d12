using MaxNorm.Generators.Model;
using static MaxNorm.Generators.Emit.EmitContext;
using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit;

/// <summary>One term or several of a cell, as a loop's body sees them.</summary>
/// <param name="Cost">The member that gives the table.</param>
/// <param name="Slot">An expression for the term's slot.</param>
internal sealed record PairVisit(CostMember Cost, string Slot);

/// <summary>The loops over cells and over their terms. They need <c>size</c> and <c>steps</c>, and declare <c>p</c> and <c>q</c>.</summary>
internal static class CellLoops
{
    /// <summary>Past this many copies of one member's calls the JIT stops inlining them, so they share a loop.</summary>
    public const int MostUnrolled = 4;

    public static CodeWriter.Scope OverGrid(CodeWriter code, string size, string cancellation) =>
        code.Block($"for ({Core}::CellRuns runs = new({size}, {cancellation}); runs.Next(out {Core}::CellRun run);)");

    public static CodeWriter.Scope OverRun(EmitContext context)
    {
        CodeWriter code = context.Code;
        code.Write($"int y = run.First.Y, {(context.Model.Is3D ? "z = run.First.Z, " : "")}end = run.EndX;");
        CodeWriter.Scope loop = code.Block("for (int x = run.First.X, index = run.First.Index; x < end; x++, index++)");
        code.Write($"{Cell} p = new(index, x, y, {(context.Model.Is3D ? "z" : "0")});");
        return loop;
    }

    public static CodeWriter.Scope OverSweepRun(EmitContext context)
    {
        CodeWriter code = context.Code;
        code.Write($"int firstIndex = run.First.Index, firstX = run.First.X, y = run.First.Y{(context.Model.Is3D ? ", z = run.First.Z" : "")};");
        CodeWriter.Scope loop = code.Block("foreach (int distance in run.Distances)");
        code.Write($"""
            int index = firstIndex + distance, x = firstX + distance;
            {Cell} p = new(index, x, y, {(context.Model.Is3D ? "z" : "0")});
            """);
        return loop;
    }

    /// <summary>Visits the pairwise terms of p in term order.</summary>
    public static void OverPairs(EmitContext context, Action<PairVisit> body)
    {
        CodeWriter code = context.Code;
        EquatableArray<PairTerm> pairs = context.Model.Pairs;
        for (int index = 0; index < pairs.Count;)
        {
            CostMember cost = pairs[index].Cost;
            int sharing = pairs.Skip(index).TakeWhile(pair => pair.Cost == cost).Count();
            code.Gap();
            if (sharing > MostUnrolled)
            {
                using (code.Block($"for (int slot = {index + 1}; slot <= {index + sharing}; slot++)"))
                {
                    code.Write($"""
                        if (!steps[slot].StaysInside(p, size{context.WrapArgument})) continue;
                        {Cell} q = steps[slot].{(context.Wraps ? "WrapFrom(p, size)" : "From(p)")};
                        """);
                    body(new PairVisit(cost, "slot"));
                }

                index += sharing;
            }
            else
            {
                Offset offset = pairs[index++].Offset;
                using (code.Block(Guard(offset, context.Model.Wrap)))
                {
                    code.Write($"{Cell} q = {Neighbor(context, offset, index)};");
                    body(new PairVisit(cost, Number(index)));
                }
            }
        }
    }

    private static string Guard(Offset offset, WrapAxes wrap)
    {
        static string? Inside(string at, int step, string length, bool wraps) =>
            wraps || step == 0 ? null : step > 0 ? $"{at} + {Number(step)} < size.{length}" : $"{at} >= {Number(-step)}";

        string?[] tests = [Inside("x", offset.X, "Width", wrap.X), Inside("y", offset.Y, "Height", wrap.Y), Inside("z", offset.Z, "Depth", wrap.Z)];
        string condition = string.Join(" && ", tests.OfType<string>());
        return condition.Length == 0 ? $"// Every cell has a neighbour at {offset}." : $"if ({condition})";
    }

    private static string Neighbor(EmitContext context, Offset offset, int slot)
    {
        static string Plus(string at, int step) => step == 0 ? at : $"{at} {(step > 0 ? '+' : '-')} {Number(Math.Abs(step))}";

        WrapAxes wrap = context.Model.Wrap;
        if ((wrap.X && offset.X != 0) || (wrap.Y && offset.Y != 0) || (wrap.Z && offset.Z != 0)) return $"steps[{slot}].WrapFrom(p, size)";

        string index = offset is { Y: 0, Z: 0 } ? Plus("index", offset.X) : $"index + steps[{slot}].Delta";
        return $"new({index}, {Plus("x", offset.X)}, {Plus("y", offset.Y)}, {(context.Model.Is3D ? Plus("z", offset.Z) : "0")})";
    }
}

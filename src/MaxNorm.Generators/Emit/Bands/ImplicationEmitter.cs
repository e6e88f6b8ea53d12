using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Bands;

/// <summary>A general labeler's graph: its state, and the adjacency bits that hold its implications.</summary>
internal static class ImplicationEmitter
{
    /// <summary>The type in which a row is worked on.</summary>
    public static string Word(EmitContext context) => context.Plan.RowBytes <= 4 ? "uint" : Row(context);

    public static void Emit(EmitContext context)
    {
        context.Code.Paragraph("/// <summary>The entries forbidden so far, and a witness: a labeling without them.</summary>");
        string parameters = $"{Core}::CellMemory cells, {context.Topology} topology";
        using (context.Code.Block($"private struct {context.Search}({parameters}) : {Core}::ISearchGraph"))
        {
            EmitState(context);
            TakeEmitter.Emit(context);
            SearchEmitter.Emit(context);
            EmitAdjacency(context);
        }
    }

    private static string Row(EmitContext context) => Unsigned(context.Plan.RowBytes);

    private static string Unsigned(int bytes) => bytes switch
    {
        1 => "byte",
        2 => "ushort",
        4 => "uint",
        8 => "ulong",
        _ => $"{Sys}::UInt128",
    };

    private static void EmitState(EmitContext context)
    {
        string rows = context.TypeName("Rows");
        context.Code.Write($$"""
            private readonly {{Core}}::CellMemory cells = cells;
            private readonly {{Core}}::UncheckedSpan<byte> states = cells.States;
            private readonly {{Core}}::UncheckedSpan<{{rows}}> adjacency = cells.Adjacency<{{rows}}>();
            private {{Core}}::SearchTrail trail = new(cells);
            private {{Core}}::TiedClasses classes;
            private long effortOnEquations;
            private {{Effect}} effects;

            public readonly int DecidedCount => trail.Retired;

            {{Inline}}
            public readonly void Adopt({{Level}} level)
            {
                int slot = level.Slot(SlotBits);
                nint p = level.Cell(SlotBits);
                Forbid(ref adjacency[p], ref adjacency[topology.Neighbor(p, slot)], slot, level.Entries);
            }
            """);
    }

    private static void EmitAdjacency(EmitContext context)
    {
        string word = Word(context), rows = context.TypeName("Rows");
        context.Code.Paragraph($$"""
            /// <summary>The entries of a term that are forbidden so far: two bits from each row of its first cell.</summary>
            {{Inline}}
            private static int Forbidden(ref {{rows}} p, int slot) =>
                (int)(((({{word}})p[0] << 2 >> (2 * slot)) & 0b0011) | ((({{word}})p[1] << 4 >> (2 * slot)) & 0b1100));

            {{Inline}}
            private static void Forbid(ref {{rows}} p, ref {{rows}} q, int slot, int entries)
            {
                int forward = 2 * (slot - 1), back = forward + (2 * Offsets), transposed = {{Sets}}.Transpose(entries);
                {{AddToRows(context, "p", "entries", "forward")}}
                {{AddToRows(context, "q", "transposed", "back")}}
            }

            /// <summary>
            /// A cell's implications, in a row for each of its labels. Bit 2 (step - 1) + b says that the neighbour at that
            /// step cannot then have the label b. Bits are set only where a term exists, so following them needs no border test.
            /// </summary>
            [{{Jit}}::InlineArray(2)]
            private struct {{rows}}
            {
                private {{Row(context)}} row;
            }
            """);
    }

    /// <summary>Two narrow rows fit one integer, and so take one write.</summary>
    private static string AddToRows(EmitContext context, string cell, string entries, string shift)
    {
        int bytes = context.Plan.RowBytes;
        string row = Row(context), both = Unsigned(2 * bytes);
        if (bytes > 4)
        {
            return $"{cell}[0] |= ({row})({entries} & 3) << {shift};\n    {cell}[1] |= ({row})({entries} >> 2) << {shift};";
        }

        string asOne = $"{Jit}::Unsafe.As<{context.TypeName("Rows")}, {both}>(ref {cell})";
        return $"{asOne} |= ({both})({Sets}.AsRows({entries}, rowBits: {8 * bytes}) << {shift});";
    }
}

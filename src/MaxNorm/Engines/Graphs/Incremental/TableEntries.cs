namespace MaxNorm.Engines.Graphs;

/// <summary>A set of a term's entries. Bit 2a + b stands for label a of the first vertex with label b of the second.</summary>
[Flags]
internal enum TableEntries
{
    FalseFalse = 1,
    FalseTrue = 2,
    TrueFalse = 4,
    TrueTrue = 8,

    FirstFalse = FalseFalse | FalseTrue,
    FirstTrue = TrueFalse | TrueTrue,
    SecondFalse = FalseFalse | TrueFalse,
    SecondTrue = FalseTrue | TrueTrue,
    Same = FalseFalse | TrueTrue,
    Differ = FalseTrue | TrueFalse,
    All = Same | Differ,
}

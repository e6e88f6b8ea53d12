using System.ComponentModel;
using System.Numerics;
using MaxNorm.Inspection;

namespace MaxNorm.CompilerServices;

/// <summary>
/// For generated code: runs an inspection. The caller adds the members, and then answers one question after another. It
/// makes the calls itself, since a <c>ref struct</c> labeler cannot be handed over.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
/// <typeparam name="TLabel">The label type.</typeparam>
/// <param name="name">The labeler's name.</param>
/// <param name="size">The grid's size.</param>
/// <param name="wrap">The periodic axes.</param>
/// <param name="hasEvenTies">Whether the labeler has even ties.</param>
/// <param name="isPartition">Whether it is a partition.</param>
/// <param name="cancellation">Stops the inspection.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Inspector<T, TLabel>(
    string name, GridSize size, Axes wrap, bool hasEvenTies, bool isPartition, CancellationToken cancellation)
    where T : unmanaged, INumber<T>
    where TLabel : unmanaged
{
    private readonly InspectedLabeler labeler = new(
        name, wrap, hasEvenTies, isPartition, HasManyLabels: typeof(TLabel) != typeof(bool), LabelBits.NameOf<TLabel>);

    private readonly Reply reply = new();
    private IEnumerator<Question>? questions;
    private LabelerReport<TLabel>? report;
    private TLabel[]? labels;

    /// <summary>Where a solve writes, when one is asked for.</summary>
    public Span<TLabel> Labels => labels ??= new TLabel[size.CellCount];

    /// <summary>The report, once no question is left.</summary>
    public LabelerReport<TLabel> Report => report ?? throw new InvalidOperationException("The inspection has not ended.");

    /// <summary>Adds the mask. Members are numbered from zero, in the order in which they are added.</summary>
    /// <param name="member">Its name.</param>
    public void AddMask(string member) => labeler.Add(member, MemberForm.Mask, isConstant: false, []);

    /// <summary>Adds the seed member.</summary>
    /// <param name="member">Its name.</param>
    public void AddSeed(string member) => labeler.Add(member, MemberForm.Seed, isConstant: false, []);

    /// <summary>Adds the unary member.</summary>
    /// <param name="member">Its name.</param>
    /// <param name="isConstant">Whether it is a constant table.</param>
    public void AddUnary(string member, bool isConstant) =>
        labeler.Add(member, labeler.HasManyLabels ? MemberForm.Preference : MemberForm.Unary, isConstant, [(0, 0, 0)]);

    /// <summary>Adds a pairwise member.</summary>
    /// <param name="member">Its name.</param>
    /// <param name="isConstant">Whether it is a constant table.</param>
    /// <param name="isSymmetric">Whether its form makes it symmetric.</param>
    /// <param name="offsets">The offsets that it covers.</param>
    public void AddPairwise(string member, bool isConstant, bool isSymmetric, (int X, int Y, int Z)[] offsets) =>
        labeler.Add(member, isSymmetric ? MemberForm.Symmetric : MemberForm.General, isConstant, offsets);

    /// <summary>Takes the next question.</summary>
    /// <param name="member">The number of the member to call, or -1 for a solve into <see cref="Labels"/>.</param>
    /// <param name="p">The first cell.</param>
    /// <param name="q">The second cell, for a pairwise member.</param>
    /// <returns>False when none is left.</returns>
    public bool Next(out int member, out Cell p, out Cell q)
    {
        cancellation.ThrowIfCancellationRequested();
        questions ??= Inquiry.Ask(labeler, size, reply, (survey, findings) => report = new(survey, findings)).GetEnumerator();
        bool isAsking = questions.MoveNext();
        reply.Exception = null;
        (member, p, q) = questions.Current;
        return isAsking;
    }

    /// <summary>Answers for the mask.</summary>
    /// <param name="isInside">What it gave.</param>
    public void AnswerMask(bool isInside) => reply.IsInside = isInside;

    /// <summary>Answers for the seed member.</summary>
    /// <param name="seed">What it gave.</param>
    public void AnswerSeed(TLabel? seed) => reply.Seed = seed is { } label ? LabelBits.Of(label) : null;

    /// <summary>Answers for a unary member with two labels.</summary>
    /// <param name="table">What it gave.</param>
    public void AnswerUnary(UnaryTable<T> table) =>
        reply.Term = TermReading.Of(kept: table.IfTrue, broken: table.IfFalse, LabelBits.True);

    /// <summary>Answers for a unary member with many labels.</summary>
    /// <param name="preference">What it gave.</param>
    public void AnswerPreference(Preference<TLabel, T> preference) =>
        reply.Term = TermReading.Of(kept: T.Zero, broken: preference.Cost, LabelBits.Of(preference.Label));

    /// <summary>Answers for a pairwise member.</summary>
    /// <param name="table">What it gave.</param>
    public void AnswerPairwise(PairTable<T> table) => reply.Term = TermReading.Of(table);

    /// <summary>Answers for a pairwise member of the <c>differ</c> form.</summary>
    /// <param name="same">What it gave for equal labels.</param>
    /// <param name="differ">What it gave for different ones.</param>
    public void AnswerPairwise(T same, T differ) => reply.Term = TermReading.Of(kept: same, broken: differ);

    /// <summary>Answers for a solve.</summary>
    /// <param name="result">What it returned.</param>
    public void AnswerSolve(LabelingResult<T> result)
    {
        reply.LabelAt = index => LabelBits.Of(Labels[index]);
        reply.InfiniteTerm = T.IsPositiveInfinity(result.Cost) ? result.Bottleneck : null;
    }

    /// <summary>Answers with what was thrown.</summary>
    /// <param name="exception">The exception.</param>
    public void AnswerThrown(Exception exception) => reply.Exception = exception;
}

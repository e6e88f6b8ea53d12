using static MaxNorm.Analyzers.Tests.LabelerTest;

namespace MaxNorm.Analyzers.Tests;

public class LabelTests
{
    private const string Cut = "[Pairwise] int Cut(Cell p, Cell q, bool differ) => differ ? 1 + p.X : 0;";
    private const string Marker = "[Seed] int? Marker(Cell p) => p.X == 0 ? p.Y : null;";

    [Theory]
    [InlineData("[Seed] sbyte? M(Cell p) => (sbyte)gray[p.Index];")]
    [InlineData("[Seed] static uint? M(in Cell p) => (uint)p.X;")]
    [InlineData("enum Kind : ushort { A } [Seed] Kind? M(Cell p) => (Kind)p.X; [Unary] Preference<Kind, int> U(Cell p) => new(Kind.A, p.Y);")]
    [InlineData("[Unary] Preference<byte, int> U(Cell p) => new(3, p.Y); [Mask] bool M(Cell p) => p.X > 0;")]
    [InlineData($"{Marker} [Pairwise(2, 0)] static ReadOnlySpan<int> Far => [-1, 4, 4, -1];")]
    public Task EveryFormIsAccepted(string members) => CheckMembers(Cut + members);

    [Theory]
    [InlineData("[Seed] long? {|MXN040:M|}(Cell p) => p.X;")]
    [InlineData("[Seed] nint? {|MXN040:M|}(Cell p) => p.X;")]
    [InlineData("[Seed] float? {|MXN040:M|}(Cell p) => p.X;")]
    [InlineData("enum Kind : long { A } [Seed] Kind? {|MXN040:M|}(Cell p) => (Kind)p.X;")]
    [InlineData("[Unary] Preference<bool, int> {|MXN040:M|}(Cell p) => new(true, p.X);")]
    [InlineData("[Unary] Preference<string, int> {|MXN040:M|}(Cell p) => new(\"\", p.X);")]
    [InlineData("[Unary] Preference<int, {|MXN009:decimal|}> M(Cell p) => new(1, p.X);")]
    [InlineData("[Unary] Preference<int, int> {|MXN008:M|}(Cell p, bool label) => new(1, p.X);")]
    [InlineData($"{Marker} [Unary] Preference<byte, int> {{|MXN041:U|}}(Cell p) => new(1, p.X);")]
    [InlineData($"{Marker} [Unary] static ReadOnlySpan<int> {{|MXN041:U|}} => [0, 1];")]
    [InlineData("[Seed] bool? {|MXN041:M|}(Cell p) => p.X == 0; [Unary] Preference<int, int> U(Cell p) => new(1, p.X);")]
    [InlineData($"{Marker} [Pairwise(2, 0), Pairwise(3, 0)] PairTable<int> {{|MXN042:Far|}}(Cell p, Cell q) => new(0, p.X, q.X, 0);")]
    [InlineData($"{Marker} [Pairwise(2, 0)] static ReadOnlySpan<int> {{|MXN042:Far|}} => [0, 1, 1, 2];")]
    [InlineData($"{Marker} [Pairwise(2, 0)] static ReadOnlySpan<int> {{|MXN043:Far|}} => [0, -1, -1, 0];")]
    public Task AnUnfitMemberIsNamed(string members) => CheckMembers(Cut + members);

    [Fact]
    public Task AFixedSizeIsRefused() => CheckMembers(Cut + Marker, "Neighborhood.Four, {|MXN044:Width = 4, Height = 4|}");
}

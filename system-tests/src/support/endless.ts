/** Pseudo-random 4-SAT in 21 groups: too dense to satisfy, and far too large to refute. */
export const ENDLESS = `bool p[1..21, 1..20];
bool met[1..21];
def noise(k) = (7919 * k * k mod 1000003) * k mod 1000003;
def literal(r) = p[r mod 21 + 1, r div 21 mod 20 + 1] = (r div 420 mod 2 = 0);
def holds(g) = forall c in 1..240: exists k in 1..4: literal(noise(1000 * g + 4 * c + k));
constraint forall g in 1..21: met[g] -> holds(g);
maximize count(met);
`;

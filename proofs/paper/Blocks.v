(** Every product of the four kinds of block has the laws that the other files ask of an algebra,
    so their theorems hold for it with nothing left to assume. *)
From Paper Require Export Orthant SecondOrder Semidefinite Product.

Inductive blocks : algebra -> Prop :=
| nonneg n : (1 <= n)%nat -> blocks (orthant n)
| soc n : (2 <= n)%nat -> blocks (second_order n)
| rsoc n : (2 <= n)%nat -> blocks (rotated n)
| psd n : (1 <= n)%nat -> blocks (semidefinite n)
| both U V : blocks U -> blocks V -> blocks (direct_product U V).

Theorem blocks_euclidean V : blocks V -> euclidean V.
Proof.
  induction 1; auto using orthant_euclidean, second_order_euclidean, rotated_euclidean,
    semidefinite_euclidean, product_euclidean.
Qed.

(** The determinant identity, which is one of those laws. *)
Theorem blocks_det_rescale (V : algebra) a (c x : V) :
  blocks V -> 0 < a -> primitive c -> det (rescale a c x) = (1 + a) ^ 2 * det x.
Proof. intros ?%blocks_euclidean ? ?. apply det_rescale; [lra | easy]. Qed.

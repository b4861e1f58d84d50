! Radial dipole integrals from the power series of both states, as a subject of the conformance kit.
! The series alternates, so digits are lost as n grows, and the kit says from where:
!
!   gfortran -O2 -o subject subject.f90
!   formfactor verify --exec ./subject --max-n 6     passes
!   formfactor verify --exec ./subject               fails
program subject
  implicit none
  integer, parameter :: dp = kind(1d0)
  character(len=4096) :: line
  character(len=16) :: quantity
  integer :: n1, l1, n2, l2, status
  real(dp) :: z1, z2

  do
    read (*, '(a)', iostat=status) line
    if (status /= 0) exit
    read (line, *) quantity
    if (quantity == 'dipole') then
      read (line, *) quantity, n1, l1, z1, n2, l2, z2
      write (*, *) dipole()
    else
      write (*, *) 'unsupported'
    end if
  end do

contains

  real(dp) function dipole()
    real(dp) :: decay
    integer :: p, q
    decay = z1/n1 + z2/n2
    dipole = 0
    do p = l1, n1 - 1
      do q = l2, n2 - 1
        dipole = dipole + coefficient(n1, l1, z1/n1/decay, p)*coefficient(n2, l2, z2/n2/decay, q) &
                 *factorial(p + q + 3)
      end do
    end do
    dipole = dipole/decay
  end function

  ! The coefficient of r**p exp(-a r) in R(n,l) of exponent a.
  real(dp) function coefficient(n, l, a, p)
    integer, intent(in) :: n, l, p
    real(dp), intent(in) :: a
    coefficient = sqrt((2*a)**3*factorial(n - l - 1)*factorial(n + l)/(2*n))*(-1)**(p - l)*(2*a)**p &
                  /(factorial(n - 1 - p)*factorial(p + l + 1)*factorial(p - l))
  end function

  real(dp) function factorial(m)
    integer, intent(in) :: m
    factorial = gamma(m + 1d0)
  end function
end program
